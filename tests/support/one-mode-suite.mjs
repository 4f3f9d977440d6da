import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, installed } from './project.mjs';

/** A copy of the suite whose cases are strict and sloppy by turns, for hosts too slow to run both in CI. */
export function oneModeSuite() {
  const suite = folderWith();
  cpSync(join(installed, 'dist/suite'), suite, { recursive: true });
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
