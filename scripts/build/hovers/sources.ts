// The hovers of the functions that start a chain.
import type { Form, Hover, Hovers } from './hover.js';
import { lazyErrors, sentences, yields } from './phrases.js';

const WRAPPER_CLOSING = 'Closes the source only when you close the result.';

const syncFrom = (form: Form): Hover => ({
  summary: form.receiver
    ? "Makes an iterator that inherits the engine's iterator methods. One that already does is given back as it is."
    : 'Makes an iterator that has the helper methods. An instance of this class is given back as it is.',
  closing: WRAPPER_CLOSING,
  parameters: ['The source: an iterable, a string, or an object with a `next` method.'],
  throws: lazyErrors(form, 'TypeError if the argument is neither an object nor a string.'),
  example: [yields(form, `${form.static('from')}(new Set([1, 2]))`, '[1, 2]')],
});

const asyncFrom = (form: Form): Hover => ({
  summary: sentences(
    `Makes an async iterator ${form.receiver ? 'for the other functions to take' : 'that has the helper methods'}.`,
    'An async iterable gets one `next` at a time, as under `for await`.',
    'Calls may overlap only for an instance of `AsyncIterator`, and for a bare `{ next }` that is not iterable.',
  ),
  closing: sentences(
    'Closes the source when you close the result. It does so at once, but a generator first finishes its step.',
    'A sync source is also closed when one of its promises rejects.',
  ),
  parameters: [
    'The source: a stream, an iterable or an iterator, async or sync. The values of a sync one are awaited.',
  ],
  throws: lazyErrors(form, 'TypeError if the argument is neither an object nor a string, or is a locked web stream.'),
  example: [yields(form, `${form.static('from')}([1, Promise.resolve(2)])`, '[1, 2]')],
});

const zipping = (form: Form, padding: string): Pick<Hover, 'closing' | 'throws'> & { options: string } => ({
  closing:
    'Closes the inputs that are still open when it ends, when it throws, or when you close the result (as `break` does).',
  options: sentences(
    "`mode` says what happens when an input ends: `'shortest'`, the default, stops;",
    `\`'longest'\` fills the gaps from \`padding\`, ${padding}; \`'strict'\` requires equal lengths.`,
  ),
  throws: sentences(
    lazyErrors(form, 'TypeError if an input is a string or another primitive, or if the options are invalid.'),
    "That includes a TypeError if the lengths differ in `'strict'` mode.",
  ),
});

export const sourceHovers: Hovers = {
  from: (form) => (form.isAsync ? asyncFrom(form) : syncFrom(form)),

  toAsync: (form) => ({
    summary: 'Makes an `AsyncIterator` of a sync iterator. Values that are promises are awaited, as under `for await`.',
    closing: 'Closes the source when you close the result, or when one of its promises rejects.',
    parameters: ['The source: a sync iterator. For an iterable, use `AsyncIterator.from`.'],
    throws: lazyErrors(form, 'TypeError if the argument is not an object.'),
    example: ['await toAsync([1, Promise.resolve(2)].values()).toArray(); // [1, 2]'],
  }),

  concat: (form) => ({
    summary: 'Yields the items of each iterable in turn. It opens one only when it gets there.',
    closing: 'Closes the input that it is reading when you close the result (as `break` does), and no other.',
    parameters: ['The inputs. Each must be an iterable object, so not a string or a bare `{ next }`.'],
    throws: lazyErrors(form, 'TypeError if an input is not an iterable object.'),
    example: [yields(form, `${form.static('concat')}([1, 2], new Set([3]))`, '[1, 2, 3]')],
  }),

  zip: (form) => {
    const { options, ...shared } = zipping(form, 'a list with a value for each input');
    return {
      ...shared,
      summary: 'Reads several inputs side by side, and yields arrays that hold one value from each.',
      parameters: ['The inputs: a list of iterables or iterators. All are opened at once.', options],
      example: [
        `const pairs = ${form.static('zip')}([[1, 2], ['a', 'b', 'c']]);`,
        yields(form, 'pairs', "[[1, 'a'], [2, 'b']]"),
      ],
    };
  },

  zipKeyed: (form) => {
    const { options, ...shared } = zipping(form, 'an object with the same keys');
    return {
      ...shared,
      summary:
        "Reads several inputs side by side, and yields objects that hold one value from each, under that input's key. They have no prototype.",
      parameters: [
        'The inputs: an object of iterables or iterators. All are opened at once. A key that holds `undefined` is left out.',
        options,
      ],
      example: [
        `const points = ${form.static('zipKeyed')}({ x: [1, 2], y: [3, 4] });`,
        yields(form, 'points', '[{ x: 1, y: 3 }, { x: 2, y: 4 }]'),
      ],
    };
  },
};
