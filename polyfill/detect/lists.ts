/**
 * The one loop of the probes and the installer, since a program may have replaced the array methods.
 * With a `test` that returns nothing, it visits every item.
 */
export const some = <T>(list: ArrayLike<T>, test: (item: T, index: number) => unknown): boolean => {
  for (let index = 0; index < list.length; index++) if (test(list[index], index)) return true;
  return false;
};
