import { CannotRun } from './errors.js';

/** The path of a file in a package, looked for from the user's project and then from ours. */
export function findPeer(request: string): string | undefined {
  try {
    return require.resolve(request, { paths: [process.cwd(), __dirname] });
  } catch {
    return undefined;
  }
}

/** The packages' folders, or an error that says what to install. */
export function requirePeers(purpose: string, names: string[]): string[] {
  const absent = names.filter((name) => !findPeer(`${name}/package.json`));
  if (absent.length) {
    throw new CannotRun(`${purpose} needs ${absent.join(' and ')}. Run: npm install --save-dev ${absent.join(' ')}`);
  }
  return names.map((name) => findPeer(`${name}/package.json`)!.replace(/.package\.json$/, ''));
}
