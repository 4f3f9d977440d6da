// protocol/ is shared by the command and by the code that it sends into engines, so it uses no Node
// API, no built-in later than ES2015, and only syntax that the lowered build accepts.

/** One test262-format file. */
export interface TestCase {
  /** Relative to the suite's root, with forward slashes. */
  file: string;
  /** The row that reports count it in. */
  feature: string;
  description: string;
  esid: string;
  /** Its `features` list, and the host features that it is seen to need. */
  tags: string[];
  flags: string[];
  /** Harness files, in the order to load them. */
  includes: string[];
  /** The error that it must throw. The phase is '' if any will do. */
  negative?: { type: string; phase: string } | undefined;
  source: string;
}

export interface Suite {
  cases: TestCase[];
  harness: Record<string, string>;
}

/** A line of a file. */
export interface Place {
  file: string;
  line: number;
  text: string;
}

export interface Prelude {
  /** For messages, as in "the prelude a.js". */
  name: string;
  /** As reports record it. */
  file: string;
  source: string;
  /** Where a position in a bundle came from. Engines are not sent this. */
  origin?: (line: number, column: number) => Place | undefined;
}

/** The ways in which command-line engines make realms. */
export type ShellHostName = 'node' | 'spidermonkey' | '$262' | 'quickjs-emscripten' | 'test262-harness';

/** One script, to be run in a realm of its own. */
export interface Job {
  source: string;
  includes: string[];
  /** The most characters to keep of a message, and of what it prints. */
  limit: number;
  strict?: boolean;
  /** Wait for it to print test262's sign that an asynchronous test has ended. */
  async?: boolean;
  /** Load no prelude. */
  bare?: boolean;
  /** Not even a comment may be added to it. */
  raw?: boolean;
  /** It starts threads, so it needs a process to itself. */
  alone?: boolean;
  /** It tests how a script declares globals, which `eval` and a function do in other ways. */
  needsScripts?: boolean;
  /** A script that parses just when the job does, and then throws `PARSED` before any of it runs. */
  parseCheck?: string | undefined;
}

export const PARSED = 'iterator-exact: it parses';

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
  /**
   * `running` is never final. `unjudged` is for a job that the host cannot run, or whose end it cannot see.
   * `silent` is for a valid plain script that printed nothing; `printed` then has the engine's complaint.
   */
  kind:
    | 'finished'
    | 'threw'
    | 'did-not-parse'
    | 'harness-threw'
    | 'prelude-threw'
    | 'stopped'
    | 'unjudged'
    | 'silent'
    | 'running';
  /** What went wrong. */
  text: string;
  printed: string;
  /** The name of the thrown value's constructor. */
  type?: string;
  stack?: string;
  /** How many lines were put in front of the job's source. */
  offset?: number;
}

/** A line from the driver. One with the index `READY` comes first. */
export interface Message {
  index: number;
  outcome: Outcome;
  /** Otherwise, this is the outcome should the engine find no more to do. */
  final: boolean;
}
export const READY = -1;

export interface Verdict {
  status: 'pass' | 'fail' | 'skip';
  message: string;
  /** The rest is for failures. The line of the case that was running. */
  location?: Place | undefined;
  /** The line of a prelude that threw. */
  thrownAt?: Place | undefined;
  printed?: string | undefined;
  /** It passes in sloppy mode. */
  strictOnly?: boolean;
}
