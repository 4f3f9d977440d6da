// Runs a user's commands, with real tools from the registry.
import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { enginesFolder } from './project.mjs';
import { TIME_LIMIT } from './time-limit.mjs';

const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  CI: '1',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  EXPO_NO_TELEMETRY: '1',
  EXPO_OFFLINE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  YARN_ENABLE_TELEMETRY: '0',
  YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
  pnpm_config_update_notifier: 'false',
};

/** What npm and vitest tell their children would be taken for settings. */
const isOurs = (name) => /^(npm_(?!config_registry)|VITEST|(TEST|NODE_ENV|NODE_PATH|INIT_CWD|BASE_URL)$)/.test(name);

/** The environment of a user whose PATH starts with `bin`, if that is given. */
export const environment = (bin) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))),
  ...QUIET,
  PATH: [bin, process.env.PATH, enginesFolder].filter(Boolean).join(delimiter),
});

/** Makes the folder `bin`, in which each of these commands is the program at that path. */
export function linkCommands(bin, commands) {
  rmSync(bin, { recursive: true, force: true });
  mkdirSync(bin, { recursive: true });
  for (const [name, path] of Object.entries(commands)) symlinkSync(path, join(bin, name));
  return bin;
}

/** Gives all that the command prints, and rejects if it fails. */
export const shell = (command, cwd, bin) =>
  new Promise((resolve, reject) => {
    execFile(
      'sh',
      ['-ec', command],
      { cwd, env: environment(bin), maxBuffer: 1e8, timeout: TIME_LIMIT },
      (error, stdout, stderr) => {
        if (error) reject(new Error(`${command} ended with ${error.code}\n${stdout}${stderr}`));
        else resolve(stdout + stderr);
      },
    ).stdin.end();
  });
