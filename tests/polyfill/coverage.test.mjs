import { expect, it } from 'vitest';
import { outputOf } from '../support/project.mjs';

it('the suite alone reaches every statement and branch of the algorithms', () => {
  expect(outputOf(process.execPath, ['--import', 'tsx', 'scripts/proof/coverage.ts'], { cwd: '.' })).toMatch(
    /^statement: (\d+) of \1\nbranch: (\d+) of \2\n$/,
  );
});
