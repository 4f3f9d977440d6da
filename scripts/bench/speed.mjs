import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { write } from '../build/files.js';
import { contenders, lineUps } from './contenders.mjs';

export function enginePath(engine) {
  if (existsSync(`.engines/bin/${engine}`)) return `.engines/bin/${engine}`;
  if (engine === `node${parseInt(process.versions.node)}`) return process.execPath;
  throw new Error(`${engine} is not in .engines/bin. Run: npm run engines`);
}

/** Hermes has no modules, so it gets a bundle, made as a React Native build would resolve it. */
function bundleForHermes(file) {
  const { outputFiles } = buildSync({ entryPoints: [file], bundle: true, write: false, conditions: ['react-native'] });
  const plugins = ['@babel/plugin-transform-block-scoping'];
  return transformSync(outputFiles[0].text, { plugins, compact: true, sourceType: 'script' }).code;
}

function writeScript(engine, name) {
  const { load, way } = contenders[name];
  const file = `build/bench/${engine}-${name}.js`;
  write(file, `${load}\nrequire('../../scripts/bench/measure.cjs')('${way}');\n`);
  if (engine === 'hermes') write(file, bundleForHermes(file));
  return file;
}

/** Gives the fewest nanoseconds per item, by contender and then by pipeline. */
export function measureSpeed(engine, rounds) {
  const entrants = lineUps[engine].map((name) => ({ name, file: writeScript(engine, name), samples: {} }));
  const checksums = {};
  for (let round = 0; round < rounds; round++) {
    for (const { name, file, samples } of entrants) {
      const flags = engine === 'hermes' ? ['-w', '-O'] : [];
      for (const result of JSON.parse(execFileSync(enginePath(engine), [...flags, file]))) {
        if (result.checksum !== (checksums[result.name] ??= result.checksum)) {
          throw new Error(`${name} gives ${result.checksum} for "${result.name}", not ${checksums[result.name]}`);
        }
        (samples[result.name] ??= []).push(...result.samples);
      }
    }
  }
  const fastest = (samples) =>
    Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, Math.min(...all)]));
  return Object.fromEntries(entrants.map(({ name, samples }) => [name, fastest(samples)]));
}

/** The fewest milliseconds that a new process takes to require each module. */
export function measureLoad(engine, modules, rounds) {
  const files = modules.map((module, index) => {
    const file = `build/bench/load-${index}.js`;
    write(
      file,
      `const start = performance.now();\nrequire('${module}');\nconst end = performance.now();\nconsole.log(String(end - start));\n`,
    );
    return file;
  });
  const samples = Array.from({ length: rounds }, () =>
    files.map((file) => Number(execFileSync(enginePath(engine), [file]))),
  );
  return modules.map((_, index) => Math.min(...samples.map((round) => round[index])));
}

/** How many times as long a chain takes over ten times the input. */
export const measureScaling = (engine) => Number(execFileSync(enginePath(engine), ['scripts/bench/scaling.cjs']));

/** How many times as fast `ours` is, as a geometric mean over the pipelines that `theirs` can run. */
export function ratio(ours, theirs) {
  const logs = Object.entries(theirs).map(([pipeline, time]) => Math.log(time / ours[pipeline]));
  return Math.exp(logs.reduce((a, b) => a + b) / logs.length);
}
