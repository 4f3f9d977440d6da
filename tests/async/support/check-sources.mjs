import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { folderWith, outputOf } from '../../support/project.mjs';
import { nodeChecks } from '../sources/node.mjs';
import { webChecks } from '../sources/web.mjs';
import { entry } from './entry.mjs';

const CHECKS = { web: webChecks, node: nodeChecks };

export const sourceFiles = Object.fromEntries(
  ['run', 'web', 'node', 'node-iterators'].map((name) => [
    `${name}.mjs`,
    readFileSync(new URL(`../sources/${name}.mjs`, import.meta.url)),
  ]),
);

/** A module that runs one group of checks, and calls `report` with the results. */
export const programFor = (group, report) => `import * as entry from 'iterator-exact/async';
  import { ${group}Checks } from './${group}.mjs';
  import { runChecks } from './run.mjs';
  runChecks(${group}Checks(entry)).then(${report});`;

/** Makes a test of each check in a group. They run in one process, which any unhandled error ends. */
export function checkSources(group, command, ...flags) {
  let results;
  beforeAll(() => {
    const main = programFor(group, '(results) => console.log(JSON.stringify(results))');
    const cwd = folderWith({ ...sourceFiles, 'main.mjs': main });
    results = JSON.parse(outputOf(command, [...flags, 'main.mjs'], { cwd }));
  });
  for (const name of Object.keys(CHECKS[group](entry))) it(name, () => expect(results[name]).toBe('ok'));
}
