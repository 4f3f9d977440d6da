// What docs/hosts.md says, on the real engines.
import { describe, expect, it } from 'vitest';
import { esbuild, toEs5 } from '../support/bundlers.mjs';
import { sectionOf } from '../support/doc-sections.mjs';
import { folderWith, outputOf, run, script } from '../support/project.mjs';

it.each(['node20', 'node22', 'node24', 'node26'])('%s starts from the snapshot of the recipe', (node) => {
  const { files, commands } = sectionOf('docs/hosts.md', "Node's start-up snapshots");
  const cwd = folderWith({ 'snapshot.js': esbuild(files['main.js'], { platform: 'node' }) });
  const { status, stdout } = run('sh', ['-ec', commands[0].replace(/^node /gm, `${node} `)], { cwd });
  expect([status, stdout]).toEqual([0, '1+2\n']);
});

it('Node 12 finds an entry without its .js, and not with it', () => {
  const statusOf = (entry) => run('node12', ['-e', `require('iterator-exact/${entry}')`]).status;
  expect(['map', 'missing/map', 'map.js'].map(statusOf)).toEqual([0, 0, 1]);
});

describe("Qt's engine, which has no name for the global object", () => {
  const onQt = (source) => outputOf('qt', ['main.js'], { cwd: folderWith({ 'main.js': `'use strict';${source}` }) });
  const bundleOf = (source) => esbuild(source, { target: 'es2015' });

  it.each(['lowered/auto', 'lowered/missing', 'script'])('loads %s without a warning', (entry) => {
    const use = "print(Iterator.from([1, 2]).map(String).join('+'));";
    expect(onQt(bundleOf(`import 'iterator-exact/${entry}';`) + use)).toBe('1+2\n');
  });

  // Probing every method makes enough garbage to crash the WeakMap of Qt 6.4.
  it('has no probe accuse our own methods', () => {
    const source = `import { install } from 'iterator-exact/lowered/install';
      install();
      print(JSON.stringify(install({ features: ['from', 'take'] })));`;
    expect(onQt(bundleOf(source))).toBe('[]\n');
  });
});

it("the ES5 recipe loads on Rhino, where a function's length cannot be redefined", () => {
  const { files } = sectionOf('docs/setup.md', 'ES5 engines');
  const builtIns = esbuild(files['builtins.js'], { target: 'es5', nodePaths: ['node_modules'] });
  const use = "print(Iterator.zip([[1, 2], [3, 4]]).map(String).join(' '));";
  const cwd = folderWith({ 'main.js': [builtIns, toEs5(script), use].join('\n') });
  expect(outputOf('rhino', ['-version', '200', 'main.js'], { cwd })).toBe('1,3 2,4\n');
});
