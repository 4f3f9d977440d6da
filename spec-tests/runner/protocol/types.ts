// protocol/ is shared by the command and by the code that it sends into engines, so it uses no Node
// API, no built-in later than ES2015, and only syntax that the lowered build accepts.

/** One test262-format file. */
export interface TestCase {
  /** Relative to the suite's root, with forward slashes. */
  file: string;
  /** The feature whose folder the file is in. */
  feature: string;
  description: string;
  esid: string;
  /** Its `features` list, and the host features that its source is seen to use. */
  tags: string[];
  flags: string[];
  /** Harness files, in the order to load them. */
  includes: string[];
  /** The name of the error that it must throw, or ''. */
  negative: string;
  source: string;
}

export interface Suite {
  cases: TestCase[];
  harness: Record<string, string>;
}

export interface Prelude {
  name: string;
  source: string;
}

/** The ways in which command-line engines make realms. */
export type ShellHostName = 'node' | 'spidermonkey' | 'jsc' | 'quickjs-emscripten' | 'one-realm' | 'test262-harness';

/** One script, to be run in a realm of its own. */
export interface Job {
  source: string;
  includes: string[];
  strict: boolean;
  /** Wait for it to print test262's sign that an asynchronous test has ended. */
  async: boolean;
  /** Load no prelude. */
  bare: boolean;
}

/** What jobs run with. */
export interface Setting {
  preludes: Prelude[];
  harness: Record<string, string>;
}

export interface Payload extends Setting {
  /** Random. It starts each line that the driver writes, so that no test can imitate one. */
  marker: string;
  jobs: Job[];
}

export interface Outcome {
  kind: 'finished' | 'threw' | 'prelude-threw' | 'stopped';
  /** The name of the error. */
  name: string;
  /** What a finished job printed; otherwise what went wrong. */
  text: string;
}

/** A line from the driver: the index of a job and its outcome. `READY` comes first. */
export type Message = [index: number, kind: Outcome['kind'], name: string, text: string];
export const READY = -1;

export interface Verdict {
  status: 'pass' | 'fail' | 'skip';
  message: string;
}
