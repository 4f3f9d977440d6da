// Qt's engine is a library, so it needs a small program around it.
import { execFileSync, spawnSync } from 'node:child_process';

const TIMEOUT = 120_000;

/** Without the system's Qt it only says so, as for the other engines that come from the system. */
export function buildQtShell(path: string): void {
  const query = spawnSync('pkg-config', ['--cflags', '--libs', 'Qt6Qml'], { encoding: 'utf8', timeout: TIMEOUT });
  if (query.status !== 0) {
    return console.log("Qt's engine is left out. It needs Debian's qt6-declarative-dev, g++ and pkg-config.");
  }
  const args = ['-std=c++17', '-fPIC', 'scripts/engines/hosts/qt.cpp', '-o', path, ...query.stdout.trim().split(/\s+/)];
  execFileSync('c++', args, { stdio: 'inherit', timeout: TIMEOUT });
}
