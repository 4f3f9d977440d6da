// Puts pinned engines for this platform in .engines/bin, and two more TypeScript versions beside them.
import { chmodSync, existsSync, linkSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { enginesFolder, NODE_VERSIONS, NODES, WINDOWS_NODE_VERSION, windowsNode } from './engine-paths.js';
import { installNode, nodeSource } from './engines/node.js';
import { installFromNpm } from './engines/npm.js';
import { buildQtShell } from './engines/qt.js';

interface Pinned {
  name: string;
  spec: string;
  /** Its path in the package, if it is to be linked into .engines/bin. */
  binary?: string;
  isFolder?: boolean;
}

const { platform, arch } = process;
const windows = platform === 'win32';
const exe = windows ? '.exe' : '';
const root = dirname(enginesFolder);

const hermesFolder: Record<string, string> = {
  'linux-x64': 'linux64',
  'darwin-x64': 'osx',
  'darwin-arm64': 'osx',
  'win32-x64': 'win64',
};
const denoPackage = `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`;

const packages: Pinned[] = [
  {
    name: 'bun',
    spec: `@oven/bun-${windows ? 'windows' : platform}-${arch === 'arm64' ? 'aarch64' : arch}@1.5.0`,
    binary: 'bin/bun',
  },
  { name: 'deno', spec: `${denoPackage}@2.9.6`, binary: 'deno' },
  { name: 'deno2.2', spec: `${denoPackage}@2.2.15`, binary: 'deno' },
  { name: 'hermes', spec: 'hermes-engine-cli@0.12.0', binary: `${hermesFolder[`${platform}-${arch}`]}-bin/hermes` },
  { name: 'quickjs-emscripten', spec: 'quickjs-emscripten@0.32.0', isFolder: true },
  {
    name: 'workerd',
    spec: `@cloudflare/workerd-${windows ? 'windows' : platform}-${arch === 'x64' ? '64' : arch}@1.20261211.1`,
    binary: 'bin/workerd',
  },
  { name: 'typescript5', spec: 'typescript@5.6.3' },
  { name: 'typescript7', spec: 'typescript@7.1.2' },
];

function isInstalled(path: string): boolean {
  if (existsSync(path)) return true;
  console.error(`${path} could not be installed for ${platform}-${arch}`);
  process.exitCode = 1;
  return false;
}

function link(source: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  if (!isInstalled(source)) return;
  chmodSync(source, 0o755);
  // conda-forge's Node finds its libraries from its real path, so it needs a symbolic link. Windows allows few of those.
  if (windows && statSync(source).isFile()) linkSync(source, path);
  else symlinkSync(source, path, 'junction');
}

installFromNpm(root, Object.fromEntries(packages.map(({ name, spec }) => [name, spec])));
for (const { name, binary, isFolder } of packages) {
  const folder = join(root, 'node_modules', name);
  if (binary) link(join(folder, binary + exe), join(enginesFolder, name + exe));
  else if (isFolder) link(folder, join(enginesFolder, name));
  else isInstalled(folder);
}

if (!windows) link(resolve('scripts/engines/hosts/workerd-shell'), join(enginesFolder, 'workerd-shell'));
buildQtShell(join(enginesFolder, 'qt'));

console.log(`Taking Node from ${nodeSource}.`);
for (const [index, version] of NODE_VERSIONS.entries()) {
  link(installNode(root, version, windows), join(enginesFolder, NODES[index] + exe));
}
if (platform === 'linux') link(installNode(root, WINDOWS_NODE_VERSION, true), windowsNode);

console.log('Engines are in .engines/bin. The others come from the system; .ci/run lists their Debian packages.');
