import { count, type EngineRun } from '../results/run-suite.js';

const FORMAT_VERSION = 1;

export function json(runs: EngineRun[]): string {
  const engines = runs.map(({ name, version, results }) => ({
    name,
    version,
    passed: count(results, 'pass'),
    failed: count(results, 'fail'),
    skipped: count(results, 'skip'),
    results: results.map(({ testCase, status, message }) => ({ file: testCase.file, status, message })),
  }));
  return JSON.stringify({ formatVersion: FORMAT_VERSION, engines }, null, 2) + '\n';
}
