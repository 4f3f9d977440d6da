import { join } from 'node:path';
import { inOrder, loadPreludes } from '../preludes/load.js';
import { modesOf } from '../protocol/jobs.js';
import { reproScript } from '../repro/script.js';
import { loadCase } from '../suite/load.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { typedPath, writeText } from '../system/files.js';
import * as shared from './options.js';

const OPTIONS = {
  ...shared.preludeOptions,
  suite: { type: 'string' },
  strict: { type: 'boolean' },
  output: { type: 'string' },
} as const;

export async function repro(args: string[]): Promise<number> {
  const { values, positionals } = shared.parseOptions(args, OPTIONS, true);
  if (positionals.length !== 1)
    throw new CannotRun('repro takes one case, as in: iterator-exact repro test/map/name.js');
  const { output, suite } = values;
  const request = shared.toPreludeRequest(values);
  const { root, cases, harness } = loadCase(positionals[0], suite && typedPath(suite));
  const [testCase] = cases;
  shared.refuseToOverwrite(output, [join(root, testCase.file), ...request.typed]);
  if (testCase.tags.includes('module'))
    throw new CannotRun(`${testCase.file} needs modules, so it cannot be one script`);
  const modes = modesOf(testCase);
  if (values.strict && !modes.includes(true)) throw new CannotRun(`${testCase.file} is not to be run in strict mode`);

  const preludes = inOrder(await loadPreludes(request, cases));
  const script = reproScript(testCase, { harness, preludes }, values.strict ?? modes[0]);
  if (!output) process.stdout.write(script);
  else {
    writeText(output, script);
    console.log(`Wrote ${output}. Run it with any engine, or paste it into a browser's console.`);
  }
  return 0;
}
