// The five ways to call a helper.
import type { Form } from './hover.js';

const SYMBOL_KEYED = ['dispose', 'asyncDispose'];

const callMethod: Form['call'] = (source, name, args = '') =>
  SYMBOL_KEYED.includes(name) ? `${source}[Symbol.${name}]()` : `${source}.${name}(${args})`;

const callFunction: Form['call'] = (source, name, args) => `${name}(${args ? `${source}, ${args}` : source})`;

export const globalMethod: Form = {
  isAsync: false,
  iterate: (values) => `${values}.values()`,
  call: callMethod,
  static: (name) => `Iterator.${name}`,
};

export const pureMethod: Form = { ...globalMethod, iterate: (values) => `Iterator.from(${values})` };

export const pureFunction: Form = {
  ...globalMethod,
  call: callFunction,
  static: (name) => name,
  receiver: 'The source: an object with a `next` method. For an array, pass `array.values()`.',
};

export const asyncMethod: Form = {
  isAsync: true,
  iterate: (values) => `AsyncIterator.from(${values})`,
  call: callMethod,
  static: (name) => `AsyncIterator.${name}`,
};

export const asyncFunction: Form = {
  isAsync: true,
  iterate: (values) => `from(${values})`,
  call: callFunction,
  static: (name) => name,
  receiver: 'The source: a stream, an async iterable or an async iterator. Pass an array through `from` first.',
};
