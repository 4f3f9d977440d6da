// Mutation-tests the algorithms with Stryker, which is fetched into .stryker and needs Node 22.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { write } from '../build/files.js';

write('.stryker/package.json', JSON.stringify({ private: true, dependencies: { '@stryker-mutator/core': '10.1.1' } }));
execFileSync(process.execPath, [process.env.npm_execpath!, 'install', '--ignore-scripts', '--loglevel=error'], {
  cwd: '.stryker',
  stdio: 'inherit',
});

const files = process.argv.slice(2);
const mutant = 'node --import tsx scripts/proof/mutant.ts';
write(
  '.stryker/config.json',
  JSON.stringify({
    mutate: files.length ? files : ['polyfill/{operations,objects,methods}/*.ts', '!**/*.lowered.ts'],
    testRunner: 'command',
    buildCommand: `${mutant} build`,
    commandRunner: { command: mutant },
    ignorePatterns: ['.engines', '.stryker'],
    tempDirName: '.stryker/sandbox',
    tsconfigFile: 'none',
    concurrency: 2,
    reporters: ['clear-text', 'json'],
    jsonReporter: { fileName: '.stryker/report.json' },
    thresholds: { break: 95 },
  }),
);
const stryker = '.stryker/node_modules/@stryker-mutator/core/bin/stryker.js';
execFileSync(resolve('.engines/bin/node22'), [stryker, 'run', '.stryker/config.json'], { stdio: 'inherit' });
