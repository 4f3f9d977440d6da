// The hovers of the methods that read their source, and give one result.
import type { Form, Hovers } from './hover.js';
import {
  BAD_ARGUMENT,
  callback,
  CALLBACK_THROWS,
  closesWhen,
  eagerErrors,
  eagerExample,
  NOT_A_FUNCTION,
  sentences,
} from './phrases.js';

const oneAtATime = ({ isAsync }: Form): string | false => isAsync && 'It waits for the callback before it reads on.';

const test = (form: Form): string => callback(form, 'returns something truthy if the value passes');

export const eagerHovers: Hovers = {
  reduce: (form, { argumentCount }) => {
    const hasStart = argumentCount > 1;
    return {
      summary: sentences(
        'Reads all the values, and folds them into one total.',
        !hasStart && 'The first value is the total to start with.',
        oneAtATime(form),
      ),
      closing: closesWhen(CALLBACK_THROWS, BAD_ARGUMENT),
      parameters: [
        sentences(
          'Gets the total so far, a value and its index, and returns the new total.',
          form.isAsync && 'It may be async.',
        ),
        'The total to start with, and the result for an empty source.',
      ],
      throws: eagerErrors(form, NOT_A_FUNCTION, !hasStart && 'TypeError if the source is empty.'),
      example: eagerExample(
        form,
        'reduce',
        hasStart ? { args: '(sum, n) => sum + n, 10', gives: '16' } : { args: '(sum, n) => sum + n', gives: '6' },
      ),
    };
  },

  toArray: (form) => ({
    summary: 'Reads all the values into a new array. It never finishes on an endless source, so `take` some first.',
    closing: 'Never closes the source, since it reads until that ends or fails.',
    throws: eagerErrors(form),
    example: eagerExample(form, 'toArray', { gives: '[1, 2, 3]' }),
  }),

  forEach: (form) => ({
    summary: sentences('Reads all the values, and calls the callback with each.', oneAtATime(form)),
    closing: closesWhen(CALLBACK_THROWS, BAD_ARGUMENT),
    parameters: [callback(form, 'acts on it')],
    throws: eagerErrors(form, NOT_A_FUNCTION),
    example: [
      'let sum = 0;',
      `${form.isAsync ? 'await ' : ''}${form.call(form.iterate('[1, 2, 3]'), 'forEach', '(n) => (sum += n)')};`,
      'sum; // 6',
    ],
  }),

  some: (form) => ({
    summary: sentences('Tells whether any value passes a test. An empty source gives `false`.', oneAtATime(form)),
    closing: closesWhen('a value passes', CALLBACK_THROWS, BAD_ARGUMENT),
    parameters: [test(form)],
    throws: eagerErrors(form, NOT_A_FUNCTION),
    example: eagerExample(form, 'some', { args: '(n) => n > 2', gives: 'true' }),
  }),

  every: (form) => ({
    summary: sentences('Tells whether all values pass a test. An empty source gives `true`.', oneAtATime(form)),
    closing: closesWhen('a value does not pass', CALLBACK_THROWS, BAD_ARGUMENT),
    parameters: [test(form)],
    throws: eagerErrors(form, NOT_A_FUNCTION),
    example: eagerExample(form, 'every', { args: '(n) => n > 2', gives: 'false' }),
  }),

  find: (form, { narrows }) => ({
    summary: sentences(
      'Reads until a value passes a test, and gives that value. If none does, it gives `undefined`.',
      narrows && 'A type guard narrows the type.',
      oneAtATime(form),
    ),
    closing: closesWhen('a value passes', CALLBACK_THROWS, BAD_ARGUMENT),
    parameters: [test(form)],
    throws: eagerErrors(form, NOT_A_FUNCTION),
    example: eagerExample(
      form,
      'find',
      narrows
        ? { over: "[1, 'a', 'b']", args: "(item) => typeof item === 'string'", gives: "'a'" }
        : { args: '(n) => n > 1', gives: '2' },
    ),
  }),

  includes: (form) => ({
    summary: 'Tells whether the source has a value. It compares as `===` does, but also finds `NaN`.',
    closing: closesWhen('it finds the value', BAD_ARGUMENT),
    parameters: ['The value to look for.', 'How many values to pass over first. The default is 0.'],
    throws: eagerErrors(
      form,
      'TypeError if `skip` is not an integer or an infinity.',
      'RangeError if it is negative, or finite and above 2^53 − 1.',
    ),
    example: eagerExample(form, 'includes', { args: '2', gives: 'true' }),
  }),

  join: (form) => ({
    summary: 'Reads all the values into one string. `null` and `undefined` count as empty strings.',
    closing: closesWhen('a value or the separator cannot be made a string'),
    parameters: ['What goes between the values. The default is a comma.'],
    throws: eagerErrors(form, 'TypeError if a value or the separator cannot be made a string, as a symbol cannot.'),
    example: eagerExample(form, 'join', { args: "' + '", gives: "'1 + 2 + 3'" }),
  }),
};
