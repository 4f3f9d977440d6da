// The hovers of the two classes, and of the methods that loops and `using` call.
import type { Form, Hover, Hovers } from './hover.js';
import { awaited, closingExample, sentences } from './phrases.js';

const abstractClass = (form: Form, name: string, summary: string): Hover => ({
  summary,
  throws: 'TypeError if you construct it directly, and not through a subclass.',
  example: [
    `class Ones extends ${name}<number> {`,
    `  ${form.isAsync ? 'async ' : ''}next() { return { value: 1 }; }`,
    '}',
    'const twoOnes = new Ones().take(2);',
    `${awaited(form, 'twoOnes.toArray()')}; // [1, 1]`,
  ],
});

const errorsOf = ({ isAsync }: Form, origin: string): string =>
  sentences(isAsync && 'Only by rejecting its promise.', `Errors from ${origin} pass through.`);

const disposer = (form: Form, name: string, keyword: string): Hover => ({
  summary: `Ends an iterator that you have finished with. \`${keyword}\` does this at the end of its block.`,
  closing: `Closes the iterator: it calls \`return\`, if there is one${form.isAsync ? ', and waits for it' : ''}.`,
  throws: errorsOf(form, '`return`'),
  example: closingExample(form, (iterator) => form.call(iterator, name)),
});

const itself = (form: Form, key: string, loop: string): Hover => ({
  summary: `Gives this same iterator, so that \`${loop}\` can read it.`,
  closing: 'Closes nothing. A loop that stops early closes the iterator.',
  throws: 'Never.',
  example: [`const source = ${form.iterate('[1, 2, 3]')};`, `source[Symbol.${key}]() === source; // true`],
});

export const protocolHovers: Hovers = {
  Iterator: (form) =>
    abstractClass(
      form,
      'Iterator',
      'An abstract class with every helper method, which needs no global and changes none. Start a chain with `Iterator.from`, or extend the class and write `next`.',
    ),

  AsyncIterator: (form) =>
    abstractClass(
      form,
      'AsyncIterator',
      'An abstract class with every async helper method. Start a chain with `AsyncIterator.from`, or extend the class and write `next`. Behind `buffered`, the calls of that `next` overlap.',
    ),

  next: (form) => ({
    summary: sentences(
      'Gives the next value, or `done: true` if there are no more.',
      form.isAsync && 'You may call it again before it has answered.',
    ),
    closing: 'Closes the source only where the helper that made this iterator says so.',
    parameters: ['A value for a subclass to use. The helpers ignore it.'],
    throws: errorsOf(form, 'the source and from callbacks'),
    example: [`${awaited(form, `${form.iterate('[1, 2, 3]')}.next()`)}; // { value: 1, done: false }`],
  }),

  return: (form) => ({
    summary: 'Stops early, as `break` does. A helper yields nothing more after that.',
    closing: 'Closes the source, if that is still open.',
    parameters: [
      form.isAsync
        ? 'If you call this on the result of `from`, a web stream is cancelled with this reason.'
        : 'A value for a subclass to use. The helpers ignore it.',
    ],
    throws: sentences(
      errorsOf(form, "the source's `return`"),
      !form.isAsync && "TypeError if a helper's own callback calls it.",
    ),
    example: closingExample(form, (iterator) => `${iterator}.return()`),
  }),

  iterator: (form) => itself(form, 'iterator', 'for…of'),
  asyncIterator: (form) => itself(form, 'asyncIterator', 'for await'),
  dispose: (form) => disposer(form, 'dispose', 'using'),
  asyncDispose: (form) => disposer(form, 'asyncDispose', 'await using'),
};
