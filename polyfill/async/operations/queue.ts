// A linked list. Any entry can leave it in constant time, and it needs no array method.

export interface Entry {
  _before: this | undefined;
  _after: this | undefined;
}

export interface Queue<E extends Entry> {
  _first: E | undefined;
  _last: E | undefined;
  _size: number;
}

export const createQueue = <E extends Entry>(): Queue<E> => ({ _first: undefined, _last: undefined, _size: 0 });

export const append = <E extends Entry>(queue: Queue<E>, entry: E): E => {
  entry._before = queue._last;
  if (queue._last) queue._last._after = entry;
  else queue._first = entry;
  queue._last = entry;
  queue._size++;
  return entry;
};

/** Takes an entry out of its queue, if it is still in it. */
export const remove = <E extends Entry>(queue: Queue<E>, entry: E): E => {
  if (entry._before || entry === queue._first) {
    if (entry._before) entry._before._after = entry._after;
    else queue._first = entry._after;
    if (entry._after) entry._after._before = entry._before;
    else queue._last = entry._before;
    queue._size--;
    // An entry that is held for long must not keep its neighbours alive, and they theirs.
    entry._before = entry._after = undefined;
  }
  return entry;
};

/** An entry that only carries an item. */
export interface Box<T> extends Entry {
  _item: T;
}

export const enqueue = <T>(queue: Queue<Box<T>>, item: T): Box<T> =>
  append(queue, { _before: undefined, _after: undefined, _item: item });

/** The queue must not be empty. */
export const dequeue = <T>(queue: Queue<Box<T>>): T => remove(queue, queue._first!)._item;
