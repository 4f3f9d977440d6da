import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { writeAsyncSuite } from './build/async-suite.js';
import { asyncBundles } from './build/async.js';
import { writeBundle } from './build/bundle.js';
import { commandBundles } from './build/command.js';
import { write } from './build/files.js';
import { polyfillBundles } from './build/polyfill.js';
import { writeSuite } from './build/suite.js';
import { writeTypes } from './build/types.js';

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
write('build/js/package.json', '{ "type": "module" }\n');
for (const project of ['polyfill', 'spec-tests/runner']) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], { stdio: 'inherit' });
}

for (const bundle of [...polyfillBundles, ...asyncBundles, ...commandBundles]) await writeBundle(bundle);
chmodSync('dist/cli/main.js', 0o755);
writeTypes();
writeSuite();
writeAsyncSuite();
