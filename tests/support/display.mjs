import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { SERVICE_TIME_LIMIT } from './time-limit.mjs';

async function start() {
  // `cat` ends when this process does, and then xvfb-run removes the display.
  const script = 'echo "$DISPLAY $XAUTHORITY"; exec cat';
  const child = spawn('xvfb-run', ['-a', 'sh', '-c', script], {
    stdio: ['pipe', 'pipe', 'ignore'],
    timeout: SERVICE_TIME_LIMIT,
  });
  const failed = once(child, 'exit').then(([code]) => Promise.reject(new Error(`xvfb-run ended with ${code}`)));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), failed]);
  for (const handle of [child, child.stdin, child.stdout]) handle.unref();
  const [, DISPLAY, XAUTHORITY] = /(\S+) (.*)/.exec(line);
  return { DISPLAY, XAUTHORITY, WAYLAND_DISPLAY: undefined };
}

let started;

/** The environment variables of a virtual display, which lasts as long as this process. */
export const display = () => (started ??= start());
