// Hosts that only test262-harness knows how to start. Each job becomes a test file of its own.

import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { guestScript } from '../system/assets.js';
import { READY, type Outcome, type Payload } from '../protocol/types.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { writeText } from '../system/files.js';
import { requirePeers } from '../../../toolchain/peers.js';
import { startProcess } from './process.js';
import type { Launcher } from './engine.js';
import { lastOutcome, messageIn } from './messages.js';
import { scriptStarter } from './shells.js';

/** So that a list can have headings for them where the package is not installed. */
export const HARNESS_HOSTS = 'ch chakra d8 engine262 graaljs jsshell libjs nashorn serenity-js v8'.split(' ');

interface HarnessResult {
  file: string;
  result: { message?: string };
  rawResult: { stdout?: string; stderr?: string; timeout?: boolean };
}

/** eshost serves their pages on one fixed port, and ends a test there before its promises have settled. */
const BROWSER_HOSTS = ['BrowserAgent', 'remote'];

/** What must come before the user's flags, given how eshost starts that host. */
const OWN_FLAGS: Record<string, string[]> = {
  // eshost asks for ES2022, which hides the engine's helpers.
  graaljs: ['--js.ecmascript-version=latest'],
  // eshost overwrites the first flag with this one.
  xs: ['-s'],
};

/**
 * The harness searches a file for front matter, and eshost for imports. For some hosts eshost also renames
 * Test262Error. These words occur only in strings and names, where an escape hides them and changes nothing.
 */
const disguised = (script: string): string =>
  script.replace(
    /---\*\/|Test262Error|import|from(?=\s*['"])/g,
    (word) => word.slice(0, -1) + '\\u00' + word.charCodeAt(word.length - 1).toString(16),
  );

function writeJobs(folder: string, payload: Payload): void {
  mkdirSync(join(folder, 'test'));
  // The harness insists on these; the driver brings the real ones. A raw test would get no $262.
  for (const name of ['assert.js', 'sta.js']) writeText(join(folder, 'harness', name), '');
  writeFileSync(join(folder, 'package.json'), '{ "version": "5.0.0" }');
  payload.jobs.forEach((job, index) => {
    const harness = Object.fromEntries(job.includes.map((name) => [name, payload.harness[name]]));
    const script = guestScript('shell', { host: 'test262-harness', payload: { ...payload, harness, jobs: [job] } });
    writeFileSync(join(folder, `test/${index}.js`), '/*---\nflags: [noStrict]\n---*/\n' + disguised(script));
  });
}

/** The outcome in one result. eshost may have lost the driver's lines: it drops them all on some errors. */
function outcomeOf({ result, rawResult }: HarnessResult, marker: string, timeout: number): Outcome {
  const messages = (rawResult.stdout ?? '').split(/\r?\n/).flatMap((line) => messageIn(line, marker) ?? []);
  const last = messages.filter(({ index }) => index !== READY).at(-1);
  if (last?.final) return last.outcome;
  // Without a signal or a timeout, the engine found no more to do. An unhandled rejection fails no case.
  const hasCrashed = /unexpected signal/.test(rawResult.stderr ?? '');
  const ending = { clean: !hasCrashed, text: result.message?.trim().slice(0, 400) || 'it ended early' };
  return lastOutcome(last?.outcome, ending, !!rawResult.timeout && timeout);
}

export function throughTest262Harness(
  hostType: string,
  path: string,
  hostFlags: string[],
  ownKinds: string[],
): Launcher {
  const unknown = `"${hostType}" is not one of ${ownKinds.join(', ')}`;
  const [harness] = requirePeers(`${unknown}. Any other kind`, ['test262-harness']);
  const { supportedHosts } = createRequire(join(harness, 'package.json'))('eshost') as { supportedHosts: string[] };
  if (!supportedHosts.includes(hostType)) {
    throw new CannotRun(`${unknown}, nor a host of test262-harness: ${supportedHosts.join(', ')}`);
  }
  if (BROWSER_HOSTS.includes(hostType)) {
    throw new CannotRun(`"${hostType}" cannot judge our cases. For a browser elsewhere, use iterator-exact page`);
  }
  const spaced = hostFlags.find((flag) => flag.includes(' '));
  if (spaced) throw new CannotRun(`test262-harness would split the flag "${spaced}" at its spaces`);
  const hostArgs = [...(OWN_FLAGS[hostType] ?? []), ...hostFlags];
  return {
    batchSize: 200,
    startSeconds: 30,
    keepsTime: true,
    mayBuffer: true,
    startScript: scriptStarter(path, hostArgs),
    launch: (payload, timeout, onLine) =>
      startProcess(
        (folder) => {
          writeJobs(folder, payload);
          const options = {
            'host-type': hostType,
            'host-path': path,
            ...(hostArgs.length > 0 && { 'host-args': hostArgs.join(' ') }),
            'test262-dir': folder,
            'temp-dir': folder,
            timeout: Math.min(Math.ceil(timeout * 1000), 2 ** 31 - 1),
            reporter: 'json',
            'reporter-keys': 'file,result,rawResult',
          };
          const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
          const args = [join(harness, 'bin/run.js'), ...flags, 'test/*.js'];
          return { path: process.execPath, args, detachesChildren: true };
        },
        (line) => {
          if (!/^,?\{/.test(line)) return;
          const result = JSON.parse(line.replace(/^,/, '')) as HarnessResult;
          const outcome = outcomeOf(result, payload.marker, timeout);
          for (const index of [READY, Number(/(\d+)\.js$/.exec(result.file)![1])]) {
            onLine(payload.marker + JSON.stringify({ index, outcome, final: true }));
          }
        },
      ),
  };
}
