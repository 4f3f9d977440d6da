// The hovers of the methods that give an iterator over their source.
import type { Form, Hovers } from './hover.js';
import {
  BAD_ARGUMENT,
  BAD_LIMIT,
  BAD_SIZE,
  callback,
  CALLBACK_THROWS,
  CLOSED_WITH_RESULT,
  closesWhen,
  LAZY,
  lazyErrors,
  lazyExample,
  NOT_A_FUNCTION,
  sentences,
  yields,
} from './phrases.js';

const CLOSING = closesWhen(CLOSED_WITH_RESULT, BAD_ARGUMENT);
const CLOSING_WITH_CALLBACK = closesWhen(CLOSED_WITH_RESULT, CALLBACK_THROWS, BAD_ARGUMENT);

const limit = (verb: string): string => `How many values to ${verb}. It may be \`Infinity\`. A fraction is cut off.`;

function bufferedExample(form: Form): string[] {
  const doubled = form.call(form.iterate('[1, 2, 3]'), 'map', 'async (n) => n * 2');
  return [`const doubled = ${doubled};`, yields(form, form.call('doubled', 'buffered', '3'), '[2, 4, 6]')];
}

export const lazyHovers: Hovers = {
  map: (form) => ({
    summary: sentences(
      'Yields what the callback makes of each value.',
      LAZY,
      form.isAsync && 'To run several calls at a time, follow it with `buffered`.',
    ),
    closing: CLOSING_WITH_CALLBACK,
    parameters: [callback(form, 'returns the value to yield')],
    throws: lazyErrors(form, NOT_A_FUNCTION),
    example: lazyExample(form, 'map', { args: `${form.isAsync ? 'async ' : ''}(n) => n * 10`, gives: '[10, 20, 30]' }),
  }),

  filter: (form, { narrows }) => ({
    summary: sentences('Yields only the values that pass a test.', narrows && 'A type guard narrows their type.', LAZY),
    closing: CLOSING_WITH_CALLBACK,
    parameters: [callback(form, 'returns something truthy to keep the value')],
    throws: lazyErrors(form, NOT_A_FUNCTION),
    example: lazyExample(
      form,
      'filter',
      narrows
        ? { over: '[1, null, 3]', args: '(n) => n !== null', gives: '[1, 3]' }
        : { args: '(n) => n > 1', gives: '[2, 3]' },
    ),
  }),

  flatMap: (form) => ({
    summary: sentences('Turns each value into any number of items, and yields those one by one.', LAZY),
    closing: sentences(CLOSING_WITH_CALLBACK, "The callback's current iterator is closed before the source."),
    parameters: [callback(form, `returns ${form.isAsync ? 'a stream, ' : ''}an iterable or an iterator of the items`)],
    throws: sentences(
      lazyErrors(form, NOT_A_FUNCTION),
      'That includes a TypeError if the callback returns a string or anything else that cannot be flattened.',
      'Such an error, or one from its iterator, closes the source too.',
    ),
    example: lazyExample(form, 'flatMap', {
      over: "['a b', 'c']",
      args: "(line) => line.split(' ')",
      gives: "['a', 'b', 'c']",
    }),
  }),

  take: (form) => ({
    summary: sentences('Yields the first values of the source, up to a limit.', LAZY),
    closing: closesWhen('you ask for a value beyond the limit', CLOSED_WITH_RESULT, BAD_ARGUMENT),
    parameters: [limit('yield')],
    throws: lazyErrors(form, BAD_LIMIT),
    example: lazyExample(form, 'take', { args: '2', gives: '[1, 2]' }),
  }),

  drop: (form) => ({
    summary: sentences('Skips the first values of the source, and yields the rest.', LAZY),
    closing: CLOSING,
    parameters: [limit('skip')],
    throws: lazyErrors(form, BAD_LIMIT),
    example: lazyExample(form, 'drop', { args: '2', gives: '[3]' }),
  }),

  chunks: (form) => ({
    summary: sentences('Yields the values in arrays that do not overlap. The last may be shorter.', LAZY),
    closing: CLOSING,
    parameters: ['How many values go in each array.'],
    throws: lazyErrors(form, BAD_SIZE),
    example: lazyExample(form, 'chunks', { args: '2', gives: '[[1, 2], [3]]' }),
  }),

  windows: (form) => ({
    summary: sentences('Slides a window over the source, one value at a time, and yields each as a new array.', LAZY),
    closing: CLOSING,
    parameters: [
      'How many values go in each window.',
      "What a source that is too short for one window gives: nothing with `'only-full'`, the default, or one short window with `'allow-partial'`.",
    ],
    throws: lazyErrors(form, BAD_SIZE, 'TypeError if `undersized` is neither of its two strings.'),
    example: lazyExample(form, 'windows', { args: '2', gives: '[[1, 2], [2, 3]]' }),
  }),

  buffered: (form) => ({
    summary: sentences(
      'Works ahead, so that the callbacks before it in the chain run concurrently. The values keep their order.',
      'An async iterable at the start of the chain still gets one `next` at a time, unless it extends `AsyncIterator`.',
    ),
    closing: sentences(CLOSING, 'Closing discards what the buffer holds.'),
    parameters: [
      'How many values to work on beyond the one that you wait for. For four at a time, pass 3.',
      'With `true` it starts now, and not at the first `next`.',
    ],
    throws: lazyErrors(form, BAD_SIZE),
    example: bufferedExample(form),
  }),
};
