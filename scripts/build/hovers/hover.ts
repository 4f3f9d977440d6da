// What a hover is made of, and how it is written as a doc comment.

export interface Hover {
  /** What it does. */
  summary: string;
  /** Whether it closes its source, and when. Left out where there is no source. */
  closing?: string;
  /** What the arguments mean, in order. An overload gets as many as it has parameters. */
  parameters?: string[];
  throws: string;
  /** Lines of code. The tests run them, and hold an expression to the value in the comment after it. */
  example: string[];
}

/** The overload that a hover is wanted for. */
export interface Overload {
  /** Not counting the iterator that a function takes first. */
  argumentCount: number;
  /** Its callback is a type guard. */
  narrows: boolean;
}

/** One way to call the helpers. They share their texts, and differ in how an example is spelled. */
export interface Form {
  isAsync: boolean;
  /** Code for an iterator over the array `values`. */
  iterate(values: string): string;
  /** Code that calls the helper `name` on `source`. */
  call(source: string, name: string, args?: string): string;
  /** Code that names the static method `name`. */
  static(name: string): string;
  /** What the first parameter means, if the source is passed there. */
  receiver?: string;
}

/** Hovers by the name of what they describe. */
export type Hovers = Record<string, ((form: Form, overload: Overload) => Hover) | undefined>;

export function toComment({ summary, closing, parameters = [], throws, example }: Hover, names: string[]): string[] {
  const lines = [
    summary,
    ...(closing ? ['', closing] : []),
    ...parameters.slice(0, names.length).map((text, index) => `@param ${names[index]} ${text}`),
    `@throws ${throws}`,
    '@example',
    ...example,
  ];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
