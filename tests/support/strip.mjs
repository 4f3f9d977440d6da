/** Takes the helpers out of a realm, so that tests mean the same on a Node that has its own. */
export const STRIP = `(function (global) {
  var prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  Reflect.ownKeys(prototype).forEach(function (key) { if (key !== Symbol.iterator) delete prototype[key]; });
  delete global.Iterator;
})(typeof globalThis === 'object' ? globalThis : global);\n`;
