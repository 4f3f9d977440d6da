import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { write } from './build/files.mjs';

for (const folder of ['build', 'dist', 'auto']) rmSync(folder, { recursive: true, force: true });
write('build/js/package.json', '{ "type": "module" }\n');
for (const project of ['polyfill', 'spec-tests/runner']) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], { stdio: 'inherit' });
}

// These read the compiled table of features, so they cannot be imported before now.
const { default: configs } = await import('../rollup.config.mjs');
const { writeTypes } = await import('./build/types.mjs');
const { writeLegacyEntries } = await import('./build/legacy-entries.mjs');
const { writeSuite } = await import('./build/suite.mjs');

for (const { output, ...options } of configs) {
  const bundle = await rollup({
    ...options,
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  for (const target of [output].flat()) await bundle.write(target);
  await bundle.close();
}
chmodSync('dist/cli/main.js', 0o755);
writeTypes();
writeLegacyEntries();
writeSuite();
