import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { checkHovers, PLUGINS, programOf } from '../support/check-hovers.mjs';
import { evaluate } from '../support/project.mjs';
import { openProject, readOverloads } from '../support/read-hovers.mjs';

checkHovers('node_modules/typescript');

/** Compiles an example. Where a comment after an expression gives its value, both go to `check`. */
function withChecks(program) {
  const file = ts.createSourceFile('example.mts', program, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((statement) => {
    const [comment] = ts.getTrailingCommentRanges(program, statement.end) ?? [];
    if (!comment) return statement.getText();
    return `check(${statement.expression.getText()}, ${program.slice(comment.pos + '//'.length, comment.end)});`;
  });
  return ts.transpile(statements.join('\n'), { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
}

/** Runs examples in an engine that has no helpers. Gives each one's checks, and the plugins that it exports. */
function runExamples(overloads) {
  const examples = overloads.map((overload, index) => [`${index}.mjs`, withChecks(programOf(overload))]);
  const main = `import { existsSync } from 'node:fs';
    import { inspect } from 'node:util';
    const show = (value) => inspect(structuredClone(value), { depth: null, sorted: true });
    const results = [];
    for (let index = 0; index < ${examples.length}; index++) {
      const checks = [];
      globalThis.check = (actual, expected) => checks.push({ actual: show(actual), expected: show(expected) });
      const config = (await import('./' + index + '.mjs')).default;
      results.push({ checks, hasPlugin: Boolean(config?.plugins[0]), hasBuilt: existsSync('dist/main.js') });
    }
    report(results);`;
  return evaluate(main, {
    type: 'mjs',
    files: { ...Object.fromEntries(examples), 'main.js': '[].values().toArray();' },
    peers: ['esbuild'],
  });
}

describe('the examples in hovers', () => {
  const overloads = readOverloads(openProject(ts, 'esnext'));
  const examplesOf = (wanted) => overloads.filter(({ entry }) => entry === wanted);
  const entries = [...new Set(overloads.map(({ entry }) => entry))];

  it.each(entries.filter((entry) => !PLUGINS.includes(entry)))('of %s give the values that they show', (entry) => {
    const examples = examplesOf(entry);
    runExamples(examples).forEach(({ checks }, index) => {
      expect(checks, examples[index].example).not.toEqual([]);
      for (const { actual, expected } of checks) expect(actual, examples[index].example).toBe(expected);
    });
  });

  it.each(PLUGINS)('of %s make a config with the plugin, or a build', (entry) => {
    const [{ hasPlugin, hasBuilt }] = runExamples(examplesOf(entry));
    expect(hasPlugin || hasBuilt).toBe(true);
  });
});
