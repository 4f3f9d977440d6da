// The sentences and the shapes of example that several hovers share.
import type { Form } from './hover.js';

export const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');

export const LAZY = 'It reads nothing until you ask for a value.';

export const NOT_A_FUNCTION = 'TypeError if the callback is not a function.';
export const BAD_LIMIT = 'RangeError if the limit is NaN, negative, or finite and above 2^53 − 1.';
export const BAD_SIZE = 'TypeError if the size is not an integer. RangeError if it is not from 1 to 2^32 − 1.';

export const CLOSED_WITH_RESULT = 'you close the result (as `break` does)';
export const CALLBACK_THROWS = 'the callback throws';
export const BAD_ARGUMENT = 'an argument is invalid';

export function closesWhen(...causes: string[]): string {
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(causes.map((cause) => `when ${cause}`));
  return `Closes the source ${list}. A source that ends or fails is not closed.`;
}

export const callback = ({ isAsync }: Form, purpose: string): string =>
  sentences(`Gets each value and its index, and ${purpose}.`, isAsync && 'It may be async.');

/** For a method that gives an iterator. It checks its arguments at once, even if it is async. */
export const lazyErrors = ({ isAsync }: Form, ...atOnce: string[]): string =>
  sentences(...atOnce, `Any later error ${isAsync ? 'rejects the promise of' : 'comes from'} the result's \`next\`.`);

/** For a method that reads the source itself. */
export const eagerErrors = ({ isAsync }: Form, ...own: (string | false)[]): string =>
  sentences(
    isAsync && 'Only by rejecting its promise.',
    ...own,
    `Errors from ${own.includes(NOT_A_FUNCTION) ? 'the source and the callback' : 'the source'} pass through.`,
  );

export const awaited = ({ isAsync }: Form, code: string): string => (isAsync ? `await ${code}` : code);

/** A line that shows all that `iterator` yields. */
export const yields = (form: Form, iterator: string, values: string): string =>
  `${awaited(form, form.call(iterator, 'toArray'))}; // ${values}`;

interface Sample {
  /** The source's values. */
  over?: string;
  args?: string;
  gives: string;
}

const declareSource = (form: Form, over = '[1, 2, 3]'): string => `const source = ${form.iterate(over)};`;

export const lazyExample = (form: Form, name: string, { over, args, gives }: Sample): string[] => [
  declareSource(form, over),
  yields(form, form.call('source', name, args), gives),
];

export const eagerExample = (form: Form, name: string, { over, args, gives }: Sample): string[] => [
  declareSource(form, over),
  `${awaited(form, form.call('source', name, args))}; // ${gives}`,
];

/** An example in which `close` ends an iterator that still has values. */
export const closingExample = (form: Form, close: (iterator: string) => string): string[] => [
  `const firstTwo = ${form.call(form.iterate('[1, 2, 3]'), 'take', '2')};`,
  `${awaited(form, close('firstTwo'))};`,
  yields(form, 'firstTwo', '[]'),
];
