// Writes dist/suite, a folder laid out as test262 is: the cases as they are, and the templates
// expanded once for each method that they name. docs/suite.md describes the placeholders.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { features, Takes, type Feature } from '../../polyfill/features.js';
import { write } from './files.js';

type Placeholder = string | number | ((...names: string[]) => string);
type ByMethod<Value = string> = Partial<Record<Feature['name'], Value>>;

const GROUPS: Record<string, ((feature: Feature) => unknown) | undefined> = {
  all: () => true,
  instance: ({ name, _isStatic }) => !_isStatic && name !== 'dispose',
  stepping: ({ name }) => name !== 'from' && name !== 'dispose',
  lazy: ({ _isLazy }) => _isLazy,
  callback: ({ _takes }) => _takes === Takes.Callback,
  checking: ({ _isStatic, length }) => !_isStatic && length > 0,
};

/** Arguments with which a method passes on, or goes through, every value of its source. */
const ARGUMENTS: ByMethod = {
  map: 'identity',
  filter: 'returning(true)',
  take: '99',
  drop: '0',
  flatMap: 'once',
  chunks: '1',
  windows: '1',
  reduce: 'identity, 0',
  toArray: '',
  forEach: 'identity',
  some: 'returning(false)',
  every: 'returning(true)',
  find: 'returning(false)',
  includes: "'absent'",
  join: "'-'",
};
const OPEN_STATIC: ByMethod<(source: string) => string> = {
  concat: (source) => `Iterator.concat(${source})`,
  zip: (source) => `Iterator.zip(listOf(${source}))`,
  zipKeyed: (source) => `Iterator.zipKeyed({ only: ${source} })`,
};

/** What a callback returns to have the method go on to the next value. */
const GO_ON: ByMethod = { flatMap: '[]', every: 'true' };

/** Arguments with which a method stops at the value 1. */
const STOP: ByMethod = { some: 'returning(true)', every: 'returning(false)', find: 'returning(true)', includes: '1' };

/** How to get the source's value back out of what a lazy method yields for it. */
const UNWRAP: ByMethod = { chunks: '[0]', windows: '[0]', zip: '[0]', zipKeyed: '.only' };

function placeholdersOf({ name, _isStatic, _isLazy: lazy, length }: Feature): Record<string, Placeholder> {
  const isDispose = name === 'dispose';
  const owner = _isStatic ? 'Iterator' : 'Iterator.prototype';
  const open =
    OPEN_STATIC[name] ??
    ((source: string) =>
      `${source}.${name}(${ARGUMENTS[name] ?? fail(`${name} has no sample in ARGUMENTS, in scripts/build/suite.ts`)})`);
  const finish = (call: string): string => (lazy ? `exhaust(${call})` : call);
  return {
    name,
    owner,
    length,
    functionName: isDispose ? '[Symbol.dispose]' : name,
    key: isDispose ? 'Symbol.dispose' : `'${name}'`,
    method: isDispose ? `${owner}[Symbol.dispose]` : `${owner}.${name}`,
    esid: isDispose ? 'sec-iterator.prototype-%symbol.dispose%' : `sec-${owner}.${name}`.toLowerCase(),
    arguments: `[${ARGUMENTS[name]}]`,
    goOn: GO_ON[name] ?? 'false',
    open,
    finish,
    run: (source) => finish(open(source)),
    start: (source) => open(source) + (lazy ? '.next()' : ''),
    stop: (source) => `${source}.${name}(${STOP[name]})`,
    call: (source, callback) => `${source}.${name}(${callback}${name === 'reduce' ? ', 0' : ''})`,
    item: (result) => `${result}.value${UNWRAP[name] ?? ''}`,
  };
}

/** The test262 feature tag of each method that is not in the first set of helpers. */
const TAGS: ByMethod = {
  concat: 'iterator-sequencing',
  zip: 'joint-iteration',
  zipKeyed: 'joint-iteration',
  chunks: 'iterator-chunking',
  windows: 'iterator-chunking',
  includes: 'iterator-includes',
  join: 'Iterator.prototype.join',
  dispose: 'explicit-resource-management',
};

function expand(template: string, feature: Feature): string {
  const values: Record<string, Placeholder | undefined> = {
    ...placeholdersOf(feature),
    tag: TAGS[feature.name] ?? 'iterator-helpers',
  };
  const fill = (key: string, names?: string): string => {
    const value = values[key] ?? fail(`there is no placeholder $${key}`);
    if (typeof value !== 'function') return String(value);
    return names ? value(...names.split(', ')) : fail(`$${key} takes names`);
  };
  // A placeholder's arguments are plain names, so that no parser is needed.
  return template
    .replace(/^(methods|except):.*\n/gm, '')
    .replace(/\$(open|finish|run|start|stop|call|item)\(([\w, ]+)\)/g, (_, key: string, names: string) =>
      fill(key, names),
    )
    .replace(/\$([a-z]\w*)/g, (_, key: string) => fill(key));
}

function fail(message: string): never {
  throw new Error(`in a template: ${message}`);
}

function methodsOf(template: string): Feature[] {
  const listed = (field: string): Feature[] =>
    (new RegExp(`^${field}: \\[(.*)\\]$`, 'm').exec(template)?.[1].split(', ') ?? []).flatMap((word) => {
      const rows = features.filter(GROUPS[word] ?? (({ name }) => name === word));
      return rows.length ? rows : fail(`there is no method or group "${word}"`);
    });
  const methods = listed('methods').filter((feature) => !listed('except').includes(feature));
  return methods.length ? methods : fail('it names no method');
}

export function writeSuite(): void {
  cpSync('spec-tests/harness', 'dist/suite/harness', { recursive: true });
  cpSync('spec-tests/cases', 'dist/suite/test', { recursive: true });
  for (const group of readdirSync('spec-tests/templates')) {
    for (const file of readdirSync(`spec-tests/templates/${group}`)) {
      const template = readFileSync(`spec-tests/templates/${group}/${file}`, 'utf8').replaceAll('\r\n', '\n');
      for (const feature of methodsOf(template)) {
        const path = `dist/suite/test/${feature.name}/${file}`;
        if (existsSync(path)) fail(`${path} would be written twice`);
        write(path, expand(template, feature));
      }
    }
  }
  // test262-harness reads here which version of the test format this is.
  write('dist/suite/package.json', '{ "private": true, "version": "5.0.0" }\n');
}
