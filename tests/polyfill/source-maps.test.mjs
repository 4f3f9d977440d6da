import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { evaluate, installed } from '../support/project.mjs';

/** As a stack trace names the line of a shipped source file that has `text`. */
function placeOf(file, text) {
  const lines = readFileSync(join(installed, 'polyfill', file), 'utf8').split('\n');
  return `/iterator-exact/polyfill/${file}:${lines.findIndex((line) => line.includes(text)) + 1}:`;
}

const METHOD = '[1].values().map(fail).next()';
const PURE = 'entry.map([1].values(), fail).next()';

describe.each(['mjs', 'cjs'])('in a .%s file', (type) => {
  function framesOf(entry, call, flags = ['--enable-source-maps']) {
    const load = type === 'mjs' ? `import * as entry from '${entry}';` : `const entry = require('${entry}');`;
    const code = `${load} const fail = () => { throw new Error(); };
      (async () => ${call})().catch(({ stack }) => report(stack.replaceAll('\\\\', '/').split('\\n').slice(2)));`;
    return evaluate(code, { type, flags });
  }

  it.each([
    ['iterator-exact/auto', METHOD],
    ['iterator-exact/missing', METHOD],
    ['iterator-exact/lowered/auto', METHOD],
    ['iterator-exact', PURE],
    ['iterator-exact/map', PURE],
  ])("from %s, a callback's error shows the line of map.ts that called it, and real names", (entry, call) => {
    const [caller, resumer] = framesOf(entry, call);
    expect(caller).toContain(placeOf('methods/map.ts', 'return mapper('));
    expect([caller, resumer]).toEqual([
      expect.stringMatching(/\bonValue\b/),
      expect.stringMatching(/\bgeneratorResume\b/),
    ]);
  });

  it('an async callback leads to its source too', () => {
    const [caller] = framesOf('iterator-exact/async', 'entry.map(entry.from([1]), fail).next()');
    expect(caller).toContain(placeOf('async/methods/map.ts', 'mapper('));
  });

  it("a lowered module's stand-in is named, not the file that it stands in for", () => {
    const [caller] = framesOf('iterator-exact/lowered/toArray', 'entry.toArray({ next: fail })');
    expect(caller).toContain(placeOf('operations/next.lowered.ts', '= apply('));
  });

  it('the names are real without source maps too', () => {
    expect(framesOf('iterator-exact/auto', METHOD, []).slice(0, 3).join()).toMatch(/onValue.*generatorResume.*\.next /);
  });
});

it('each map holds no source, and leads only to files that are shipped', () => {
  const files = readdirSync(join(installed, 'dist'), { recursive: true }).filter((file) => file.endsWith('.map'));
  const faults = files.flatMap((file) => {
    const path = join(installed, 'dist', file);
    const { sources, sourcesContent = [] } = JSON.parse(readFileSync(path, 'utf8'));
    const absent = sources.filter((source) => !existsSync(join(dirname(path), source)));
    return absent.length || sourcesContent?.some(Boolean) ? [file] : [];
  });
  expect(files).toEqual(
    expect.arrayContaining(['esm/async.mjs.map', 'cjs/auto.js.map', 'lowered/async.js.map'].map((file) => join(file))),
  );
  expect(faults).toEqual([]);
});
