import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, installed } from './project.mjs';

/** A copy of the sync cases, which are strict and sloppy by turns, for hosts too slow to run both in CI. */
export function oneModeSuite() {
  const suite = folderWith();
  cpSync(join(installed, 'dist/suite'), suite, { recursive: true });
  rmSync(join(suite, 'test/async'), { recursive: true, force: true });
  const files = readdirSync(join(suite, 'test'), { recursive: true }).filter((file) => file.endsWith('.js'));
  files.sort().forEach((file, index) => {
    const path = join(suite, 'test', file);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace('---*/', `flags: [${index % 2 ? 'onlyStrict' : 'noStrict'}]\n$&`),
    );
  });
  return suite;
}
