// A case and its harness files, as a function that loads the harness and hands the case over.

import { USE_STRICT } from '../protocol/jobs.js';
import type { Job } from '../protocol/types.js';
import { toLiteral } from '../system/assets.js';
import { needsGlobalCode } from './global-code.js';
import { hidingModule } from './prelude.js';
import {
  asFunction,
  countLineBreaks,
  globalNamesOf,
  mayChangeObjects,
  oncePerSource,
  parses,
  parseScript,
  usageOf,
} from './syntax.js';
import { trimHarness } from './trim-harness.js';

export interface CaseFunction {
  /** Its one argument has no name, which the case could see. It sets that object's `loading` and `body`. */
  text: string;
  /** The case and as much of the harness as is in `text`. */
  code: string;
  /** The case is valid JavaScript, in its mode. */
  isValid: boolean;
  mayChangeBuiltIns: boolean;
  /** Unless the case is a string, for the host's `runScript`: the lines of `text` that hold it, counted from 0. */
  lines?: { start: number; count: number; skipped: number };
}

export interface CaseOptions {
  /** A case that does not parse must not keep the rest of the script from running. */
  mustParse: boolean;
  /** Statements to run in the scope of the harness, once it has loaded. */
  afterHarness?: string;
}

const MOST_READABLE_LINES = 60;

/** A string that keeps the lines of a short script, so that it can be read. */
function quoted(source: string): string {
  const lines = source.split('\n');
  if (lines.length > MOST_READABLE_LINES || lines.length < 3) return toLiteral(source);
  return `[\n${lines.map((line) => '  ' + toLiteral(line)).join(',\n')}\n].join('\\n')`;
}

const namesInHarness = oncePerSource((source) => {
  const program = parseScript(source);
  return program ? globalNamesOf(program) : [];
});

const loading = (name: string): string => `arguments[0].loading = ${toLiteral(`the harness file ${name}`)};`;

function asStrings({ includes }: Job, source: string, files: string[]): string {
  return `function () {
// ---- The case, which must run as global code
var runScript = arguments[0].runScript;
arguments[0].body = function () { runScript(${quoted(source)}); };
// ---- The harness
${includes.map((name, index) => `${loading(name)}\nrunScript(${toLiteral(files[index])});`).join('\n')}
}`;
}

/** `harness` has the text of each file by its name. */
export function caseFunction(job: Job, harness: Record<string, string>, options: CaseOptions): CaseFunction {
  const { source, includes } = job;
  const directive = job.strict ? USE_STRICT : '';
  const files = includes.map((name) => harness[name]);
  const program = parseScript(directive + source);
  const usage = program && usageOf(program);
  const { texts, declared } = usage ? trimHarness(files, usage) : { texts: files, declared: [] };

  const names = { all: files.flatMap(namesInHarness), kept: declared };
  const fitsInFunction = program
    ? !job.needsScripts && !source.startsWith('#!') && !needsGlobalCode(program, directive + source, names)
    : !options.mustParse && !parses(asFunction(directive + source));
  const traits = { isValid: !!program, mayChangeBuiltIns: !program || mayChangeObjects(program) };
  if (!fitsInFunction) {
    return { ...traits, text: asStrings(job, directive + source, files), code: [source, ...files].join('\n') };
  }

  // Comments at the top, which hold the front matter, are left out.
  const firstStatement = program?.body[job.strict ? 1 : 0];
  const start = firstStatement ? firstStatement.start - directive.length : program ? source.length : 0;
  const body = source.slice(start).trimEnd();
  const opening = `function () {\n// ---- The case\narguments[0].body = function () {\n${directive}`;
  const rest = [
    '};\n// ---- What it uses of the harness',
    usage && hidingModule(usage.variables, declared),
    ...includes.map((name, index) => texts[index] && `${loading(name)}\n${texts[index]}`),
    // test262's helpers for async cases look for it there.
    job.async && declared.includes('$DONE') && 'this.$DONE = $DONE;',
    options.afterHarness,
  ];
  return {
    text: `${opening}${body}\n${rest.filter(Boolean).join('\n')}\n}`,
    code: [body, ...texts].join('\n'),
    ...traits,
    lines: {
      start: countLineBreaks(opening),
      count: countLineBreaks(body) + 1,
      skipped: countLineBreaks(source.slice(0, start)),
    },
  };
}
