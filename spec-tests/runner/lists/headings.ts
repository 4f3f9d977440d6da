// The [engine] headings of an expected-failure list.

import { kindAndVersion, type Identity } from '../engines/engine.js';
import { kindNamed, kindNames } from '../engines/kinds.js';
import { HARNESS_HOSTS } from '../engines/test262-harness.js';

const HEADING = /^(\D+?)(?:[\s@-]+v?|v?)(\d[^\s]*?)(?:\.[x*])*$/;

/** One spelling of a heading: `Chrome v120.x` becomes `chromium 120`, and `js102` becomes `spidermonkey 102`. */
export function toSection(heading: string): string {
  const text = heading
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^node\.js/, 'node');
  const [, word = text, version] = HEADING.exec(text) ?? [];
  const kind = kindNamed(word === 'js' && version ? 'spidermonkey' : word)?.name;
  if (kind) return version ? `${kind} ${version}` : kind;
  return text.replace(/^\S+/, (first) => (text.includes(' ') && kindNamed(first)?.name) || first);
}

/** The narrowest heading for an engine. */
export const sectionOf = (engine: Identity): string =>
  (engine.label ? `label ${engine.label}` : kindAndVersion(engine)).toLowerCase();

/** `[node]`, `[node 22]` and `[node 22.24.0]` all cover Node 22.24.0, whatever its label. */
export function covers(section: string, engine: Identity): boolean {
  const { name, version, label } = engine;
  // test262-harness has names of its own for some kinds, such as `qjs`.
  if (['', name, toSection(name)].includes(section)) return true;
  if (`${name} ${version}.`.toLowerCase().startsWith(section + '.')) return true;
  return !!label && [sectionOf(engine), toSection(label)].includes(section);
}

/** Why a heading that covers no engine of this run could not cover that of any other, or ''. */
export function faultOf(section: string, engines: Identity[]): string {
  const [name, version, ...rest] = section.split(' ');
  if (name === 'label' && version) return '';
  if (![...kindNames, ...HARNESS_HOSTS].includes(name)) return `the kinds are ${kindNames.join(', ')}`;
  if (version === undefined) return '';
  if (rest.length || !/^(\d+|emscripten-\d+)([.-][\w+-]+)*$/.test(version)) {
    return `a version is given by its first numbers, as in [${name} 20]`;
  }
  const isUnknown = engines.some((engine) => engine.name === name && engine.version === 'unknown');
  return isUnknown ? `this ${name} does not tell its version; use [${name}], or --label` : '';
}
