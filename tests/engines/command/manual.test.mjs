// The manual's transcripts of the command, which need other engines or packages than `npm test` has.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cli, folderWith, run } from '../../support/project.mjs';

const transcripts = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```console\n([^]*?)^```/gm)].map(([, text]) => text.trimEnd().split('\n'));

// tests/command/stored-reports.test.mjs runs the other.
it.each(transcripts('docs/command.md').filter(([command]) => command.includes('node@22')))(
  '%s prints what the manual shows',
  (command, ...shown) => {
    const [program, ...args] = command.split(' ').slice(1);
    const { stdout } = run(program, args, { env: { COLUMNS: undefined } });
    expect(stdout).toMatch(/^node 22\./);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(shown.filter((line) => line !== '...')));
  },
);

it("the manual's lines judge core-js", () => {
  const [[install, command]] = transcripts('docs/command-preludes.md');
  const cwd = folderWith({}, install.split('--save-dev ')[1].split(' '));
  const { stdout, stderr } = cli([...command.split(' ').slice(3), '--filter', 'test/map/name.js'], { cwd });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/after core-js\/es\/iterator\n[^]*1 passed, 0 failed/), '']);
});
