// Stryker's two commands. `build` bundles the source, which has every mutant behind a switch.
// Without it, this runs the suite and the table of error messages on the active mutant.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Suite, TestCase } from '../../spec-tests/runner/protocol/types.js';
import { firstFailure, realmsWith } from './in-process.js';

/** The tests' table of error messages, which has no types of its own. */
interface Messages {
  errorOf(expression: string): string;
  messages: [expression: string, message: string][];
}
const MESSAGES = new URL('../../tests/support/messages.mjs', import.meta.url).href;

if (process.argv[2] === 'build') {
  const { buildSync } = await import('esbuild');
  const { readSuite } = await import('./read-suite.js');
  const { outputFiles } = buildSync({ entryPoints: ['polyfill/entries/auto.ts'], bundle: true, write: false });
  // Stryker's own switches use built-ins that some cases replace.
  const code = outputFiles[0].text
    .replace(/stryMutAct_\w+\(("\d+")\)/g, '(MUTANT === $1)')
    .replace(/stryCov_\w+\("[\d", ]+\)/g, '0');
  writeFileSync('build/mutants.json', JSON.stringify({ code, ...readSuite() }));
} else {
  const { code, cases, harness } = JSON.parse(readFileSync('build/mutants.json', 'utf8')) as Suite & { code: string };
  const { errorOf, messages } = (await import(MESSAGES)) as Messages;
  const id = JSON.stringify(process.env.__STRYKER_ACTIVE_MUTANT__ ?? '');
  const createRealm = realmsWith(code.replaceAll(`MUTANT === ${id}`, 'true').replace(/MUTANT === "\d+"/g, 'false'));

  // Most mutants die within a few cases if their own method's come first, and the rest are spread out.
  const method = /^(\w+)/.exec(
    code
      .slice(0, code.indexOf(`MUTANT === ${id}`))
      .split(/\/\/ polyfill\/\w+\//)
      .pop()!,
  )?.[1];
  const rank = (testCase: TestCase, index: number): number => (testCase.feature === method ? -1 : index % 37);
  const ordered = cases.map((testCase, index) => [rank(testCase, index), testCase] as const).sort(([a], [b]) => a - b);

  const realm = createRealm();
  const failure =
    messages.find(([expression, message]) => realm.evalScript(errorOf(expression)) !== message)?.join(' should say ') ??
    firstFailure({ cases: ordered.map(([, testCase]) => testCase), harness }, createRealm);
  if (failure) throw new Error(failure);
}
