// Expands spec-tests/async-templates into dist/suite, once for each method that a template names.
// docs/async.md describes the placeholders.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { write } from './files.js';

interface Method {
  groups: string[];
  /** With these, it passes on or goes through every value of its source. */
  arguments: string;
  /** What its callback returns to have it go on, and to have it stop. */
  goOn?: string;
  stop?: string;
}

const METHODS: Record<string, Method> = {
  map: { groups: ['lazy', 'callback'], arguments: 'identity' },
  filter: { groups: ['lazy', 'callback'], arguments: 'returning(true)' },
  flatMap: { groups: ['lazy', 'callback'], arguments: 'listOf', goOn: '[]' },
  take: { groups: ['lazy'], arguments: '99' },
  drop: { groups: ['lazy'], arguments: '0' },
  buffered: { groups: ['lazy'], arguments: '1' },
  reduce: { groups: ['consuming', 'callback'], arguments: 'identity, 0' },
  toArray: { groups: ['consuming'], arguments: '' },
  forEach: { groups: ['consuming', 'callback'], arguments: 'identity' },
  some: { groups: ['consuming', 'callback'], arguments: 'returning(false)', stop: 'true' },
  every: { groups: ['consuming', 'callback'], arguments: 'returning(true)', goOn: 'true', stop: 'false' },
  find: { groups: ['consuming', 'callback'], arguments: 'returning(false)', stop: 'true' },
};

type Placeholder = string | undefined | ((...names: string[]) => string);

function placeholdersOf(name: string): Record<string, Placeholder> {
  const method = METHODS[name];
  const open = (source: string): string => `${source}.${name}(${method.arguments})`;
  const finish = (call: string): string => (method.groups.includes('lazy') ? `drainAsync(${call})` : call);
  const call = (source: string, callback: string): string =>
    `${source}.${name}(${callback}${name === 'reduce' ? ', 0' : ''})`;
  return {
    name,
    method: `AsyncIterator.prototype.${name}`,
    length: method.arguments ? '1' : '0',
    arguments: `[${method.arguments}]`,
    goOn: method.goOn ?? 'false',
    stop: method.stop,
    open,
    call,
    run: (source, callback) => finish(callback ? call(source, callback) : open(source)),
  };
}

function expand(template: string, name: string, file: string): string {
  const placeholders = placeholdersOf(name);
  return template
    .replace(/^(methods|except):.*\n/gm, '')
    .replace(/\$([a-z]\w*)(?:\(([\w, ]+)\))?/g, (text, key, names) => {
      const value = placeholders[key];
      if (typeof value === 'function' && names) return value(...names.split(', '));
      if (typeof value === 'string') return names ? `${value}(${names})` : value;
      throw new Error(`in ${file}: ${text} means nothing for ${name}`);
    });
}

/** The methods that a field of the front matter names, by their own names or by those of their groups. */
function listedIn(template: string, field: string, file: string): string[] {
  const words = new RegExp(`^${field}: \\[(.*)\\]$`, 'm').exec(template)?.[1].split(', ') ?? [];
  return words.flatMap((word) => {
    const names = Object.keys(METHODS).filter((name) => name === word || METHODS[name].groups.includes(word));
    if (!names.length) throw new Error(`in ${file}: there is no method or group "${word}"`);
    return names;
  });
}

/** Call it after the cases have been copied, so that a template cannot take the place of one. */
export function writeAsyncSuite(): void {
  for (const file of readdirSync('spec-tests/async-templates')) {
    const template = readFileSync(`spec-tests/async-templates/${file}`, 'utf8').replaceAll('\r\n', '\n');
    const excepted = listedIn(template, 'except', file);
    const names = listedIn(template, 'methods', file).filter((name) => !excepted.includes(name));
    if (!names.length) throw new Error(`in ${file}: it names no method`);
    for (const name of names) {
      const path = `dist/suite/test/async/${name}/${file}`;
      if (existsSync(path)) throw new Error(`${path} would be written twice`);
      write(path, expand(template, name, file));
    }
  }
}
