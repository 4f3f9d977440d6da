// Hook filters, for Rolldown alone: calling a hook for each module would slow it by a fifth. Rollup gains little from
// them, and from version 5 it lets no virtual module through one.

import { existsSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { InputOptions } from 'rollup';
import { escaped } from '../code/specifiers.js';
import { INSTALLING_IMPORT } from '../polyfill/own-imports.js';
import { isOurs, somePluginHas } from './host.js';

/** Each starts empty, which lets everything through. */
export type Filters = Record<'requests' | 'modules' | 'entries', { id?: RegExp[] }>;

const isCore = (name: string): boolean => isOurs(name) || /^(vite|builtin|native):/.test(name);

/** Any id may be an entry's if an input is no file, or if a plugin may add entries as the build starts. */
function entryPattern({ input = [], plugins, cwd = '.' }: InputOptions & { cwd?: string }): RegExp {
  const files = Object.values(typeof input === 'string' ? [input] : input).map((file) => resolve(cwd, file));
  const isFile = (file: string): boolean => basename(file).includes('.') && existsSync(file);
  if (!files.length || !files.every(isFile) || somePluginHas(plugins, 'buildStart', isCore)) return /^/;
  const fileNames = files.flatMap((file) => [basename(file), basename(realpathSync(file))]);
  return new RegExp([...new Set(fileNames)].map(escaped).join('|'));
}

/** Rolldown reads the filters after the `options` hook. Builds may share a plugin, so the entries only add up. */
export function narrow(filters: Filters, options: InputOptions): void {
  filters.requests.id = [INSTALLING_IMPORT, /iterator-exact$/];
  filters.modules.id = [/iterator-exact(-empty)?$/];
  filters.entries.id = [...(filters.entries.id ?? []), entryPattern(options)];
}
