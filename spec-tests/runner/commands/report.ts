import type { Result } from '../causes/result.js';
import { joinShards } from '../reporters/stored/join.js';
import { compareRuns } from '../reporters/stored/pairs.js';
import { readReport } from '../reporters/stored/read.js';
import { restoreRuns } from '../reporters/stored/restore.js';
import { reproCommandFor } from '../repro/command-line.js';
import { isFolder, OWN_SUITE } from '../suite/checkout.js';
import { isSameFile, typedPath } from '../system/files.js';
import type { Run } from '../views/run.js';
import { isOurPolyfill } from '../views/wording.js';
import { CannotRun, complain, warn } from '../../../toolchain/errors.js';
import { parseOptions, refuseToOverwrite } from './options.js';
import { outputOptions, toOutput, writeReport } from './output.js';

/** Each file that cannot be read is named, so that one try shows them all. */
function readRuns(path: string): Run[] | undefined {
  try {
    if (isFolder(path))
      throw new CannotRun(`cannot read the report ${path}: it is a folder; name the JSON files in it`);
    return restoreRuns(readReport(path), path);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    complain(error);
    return undefined;
  }
}

function withoutRepeats(paths: string[]): string[] {
  return paths.filter((path, index) => {
    const isRepeat = paths.slice(0, index).some((earlier) => isSameFile(earlier, path));
    if (isRepeat) warn(`${path} was given more than once, and counts once`);
    return !isRepeat;
  });
}

/** A command is pasted into any shell, on any system, and no one way of quoting disarms these in all of them. */
const disarmed = (word: string): string => word.replace(/["'`$%!^&|<>;\\\u2018-\u201e]/g, '_');

function reproCommandsOf({ suite, preludes, withoutNatives, results }: Run): [Result, () => string][] {
  const commandFor = reproCommandFor(suite ? disarmed(suite) : OWN_SUITE, {
    typed: preludes.filter((file) => !isOurPolyfill(file)).map(disarmed),
    polyfill: preludes.some(isOurPolyfill),
    withoutNatives,
  });
  return results.map((result) => {
    const { testCase, strictOnly } = result;
    return [result, () => commandFor({ testCase: { ...testCase, file: disarmed(testCase.file) }, strictOnly })];
  });
}

export function report(args: string[]): number {
  const { values, positionals } = parseOptions(args, outputOptions, true);
  if (!positionals.length) {
    throw new CannotRun('report takes one or more JSON reports, as in: iterator-exact report before.json after.json');
  }
  const output = toOutput(values);
  refuseToOverwrite(output.path, positionals);
  const stored = withoutRepeats(positionals.map(typedPath)).map(readRuns);
  if (!stored.every((runs) => runs !== undefined)) return 2;

  const runs = joinShards(stored.flat());
  const commands = new Map(runs.flatMap(reproCommandsOf));
  writeReport(runs, output, { reproCommand: (result) => commands.get(result)!(), compareRuns });
  return 0;
}
