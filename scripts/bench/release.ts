// The last release, built from git, so that a change can be raced against it in the same run.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

export const RELEASE = '95dfcd4';

/** Its folder. It is built once, and kept beside the engines. */
export function buildRelease(): string {
  const folder = resolve(`.engines/release-${RELEASE}`);
  if (!existsSync(`${folder}/dist/suite/package.json`)) {
    console.error(`Building ${RELEASE}`);
    mkdirSync(folder, { recursive: true });
    execSync(`git archive ${RELEASE} | tar -x -C "${folder}"`, { timeout: 60_000 });
    execSync('npm ci --ignore-scripts && npm run build', { cwd: folder, timeout: 900_000 });
  }
  return folder;
}
