// Installs the tools of tools.json in a project that the recipes run in.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SERVICE_TIME_LIMIT } from '../support/time-limit.mjs';

export default function setup({ provide }) {
  const tools = resolve('.engines/toolchains');
  const dependencies = JSON.parse(readFileSync('tests/toolchains/tools.json', 'utf8'));
  mkdirSync(tools, { recursive: true });
  writeFileSync(join(tools, 'package.json'), JSON.stringify({ private: true, dependencies }));
  execSync('npm install --ignore-scripts --no-audit --prefer-offline --loglevel=error', {
    cwd: tools,
    stdio: 'inherit',
    timeout: SERVICE_TIME_LIMIT,
  });
  provide('tools', tools);
  return () => rmSync(join(tools, 'cases'), { recursive: true, force: true });
}
