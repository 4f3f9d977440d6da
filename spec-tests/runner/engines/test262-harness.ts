// Hosts that only test262-harness knows how to start. Each job becomes a test file of its own.

import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { guestScript } from '../system/assets.js';
import type { Message, Outcome, Payload } from '../protocol/types.js';
import { CannotRun } from '../system/errors.js';
import { writeText } from '../system/files.js';
import { requirePeers } from '../system/peers.js';
import { startProcess } from './process.js';
import type { Launcher } from './engine.js';
import { messageIn } from './messages.js';

/** So that a list can have headings for them where the package is not installed. */
export const HARNESS_HOSTS = 'ch chakra d8 engine262 graaljs jsshell libjs nashorn serenity-js v8 xs'.split(' ');

interface HarnessResult {
  file: string;
  result: { message?: string };
  rawResult: { stdout?: string };
}

function writeJobs(folder: string, payload: Payload): void {
  mkdirSync(join(folder, 'test'));
  // The harness insists on these; the driver brings the real ones. A raw test would get no $262.
  for (const name of ['assert.js', 'sta.js']) writeText(join(folder, 'harness', name), '');
  writeFileSync(join(folder, 'package.json'), '{ "version": "5.0.0" }');
  payload.jobs.forEach((job, index) => {
    const harness = Object.fromEntries(job.includes.map((name) => [name, payload.harness[name]]));
    const script = guestScript('shell', { host: 'test262-harness', payload: { ...payload, harness, jobs: [job] } });
    // Our front matter must be the only one that the harness can find.
    writeFileSync(
      join(folder, `test/${index}.js`),
      '/*---\nflags: [noStrict]\n---*/\n' + script.replaceAll('---*/', '---\\x2a/'),
    );
  });
}

/** The driver's lines from one result, renumbered for the whole batch. */
function messagesOf({ file, result, rawResult }: HarnessResult, marker: string): Message[] {
  const index = Number(/(\d+)\.js$/.exec(file)![1]);
  const [ready, ...rest] = (rawResult.stdout ?? '').split(/\r?\n/).flatMap((line) => messageIn(line, marker) ?? []);
  const last = rest.at(-1);
  const stopped: Outcome = { kind: 'stopped', text: result.message || 'the engine ended early', printed: '' };
  const isSettled = last && (last.final || (last.outcome.kind !== 'running' && !result.message));
  // A host that never starts the driver must not look like one that fails every case.
  return ready ? [ready, { index, outcome: isSettled ? last.outcome : stopped, final: true }] : [];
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
  return {
    batchSize: 200,
    startSeconds: 30,
    launch: (payload, timeout, onLine) =>
      startProcess(
        (folder) => {
          writeJobs(folder, payload);
          const options = {
            'host-type': hostType,
            'host-path': path,
            ...(hostFlags.length > 0 && { 'host-args': hostFlags.join(' ') }),
            'test262-dir': folder,
            'temp-dir': folder,
            // Shorter than ours, since only the harness knows which job it is running.
            timeout: Math.ceil(timeout * 800),
            reporter: 'json',
            'reporter-keys': 'file,result,rawResult',
          };
          const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
          return { path: process.execPath, args: [join(harness, 'bin/run.js'), ...flags, 'test/*.js'] };
        },
        (line) => {
          if (!/^,?\{/.test(line)) return;
          const result = JSON.parse(line.replace(/^,/, '')) as HarnessResult;
          for (const message of messagesOf(result, payload.marker)) onLine(payload.marker + JSON.stringify(message));
        },
      ),
  };
}
