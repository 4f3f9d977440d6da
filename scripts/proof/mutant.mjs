// Stryker's two commands. `build` bundles the source, which has every mutant behind a switch.
// Without it, this runs the suite and the table of error messages on the active mutant.
import { readFileSync, writeFileSync } from 'node:fs';
import { errorOf, messages } from '../../tests/support/messages.mjs';
import { firstFailure, readSuite, realmsWith } from './in-process.mjs';

if (process.argv[2] === 'build') {
  const { buildSync } = await import('esbuild');
  const { outputFiles } = buildSync({ entryPoints: ['polyfill/entries/auto.ts'], bundle: true, write: false });
  // Stryker's own switches use built-ins that some cases replace.
  const code = outputFiles[0].text
    .replace(/stryMutAct_\w+\(("\d+")\)/g, '(MUTANT === $1)')
    .replace(/stryCov_\w+\("[\d", ]+\)/g, '0');
  writeFileSync('build/mutants.json', JSON.stringify({ code, ...(await readSuite()) }));
} else {
  const { code, cases, harness } = JSON.parse(readFileSync('build/mutants.json', 'utf8'));
  const id = JSON.stringify(process.env.__STRYKER_ACTIVE_MUTANT__ ?? '');
  const createRealm = realmsWith(code.replaceAll(`MUTANT === ${id}`, 'true').replace(/MUTANT === "\d+"/g, 'false'));

  // Most mutants die within a few cases if their own method's come first, and the rest are spread out.
  const method = /^(\w+)/.exec(
    code
      .slice(0, code.indexOf(`MUTANT === ${id}`))
      .split(/\/\/ polyfill\/\w+\//)
      .pop(),
  )?.[1];
  const rank = (testCase, index) => (testCase.feature === method ? -1 : index % 37);
  const ordered = cases.map((testCase, index) => [rank(testCase, index), testCase]).sort(([a], [b]) => a - b);

  const realm = createRealm();
  const failure =
    messages.find(([expression, message]) => realm.evalScript(errorOf(expression)) !== message) ??
    firstFailure({ cases: ordered.map(([, testCase]) => testCase), harness }, createRealm);
  if (failure) throw new Error(failure);
}
