// The helpers as a programmer would write them by hand: no checks, and no care for the spec.

exports.map = function* (source, mapper) {
  for (const value of source) yield mapper(value);
};

exports.filter = function* (source, predicate) {
  for (const value of source) if (predicate(value)) yield value;
};

exports.take = function* (source, limit) {
  for (const value of source) {
    yield value;
    if (--limit <= 0) return;
  }
};

exports.drop = function* (source, limit) {
  for (const value of source) if (limit-- <= 0) yield value;
};

exports.flatMap = function* (source, mapper) {
  for (const value of source) yield* mapper(value);
};

exports.chunks = function* (source, size) {
  let chunk = [];
  for (const value of source) {
    if (chunk.push(value) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length) yield chunk;
};

exports.windows = function* (source, size) {
  const window = [];
  for (const value of source) {
    if (window.push(value) > size) window.shift();
    if (window.length === size) yield window.slice();
  }
};

exports.zip = function* (left, right, combine) {
  for (const value of left) {
    const other = right.next();
    if (other.done) return;
    yield combine(value, other.value);
  }
};

exports.reduce = (source, reducer, total) => {
  for (const value of source) total = reducer(total, value);
  return total;
};

exports.find = (source, predicate) => {
  for (const value of source) if (predicate(value)) return value;
};
