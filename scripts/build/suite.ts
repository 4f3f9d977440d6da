// Writes dist/suite, a folder laid out as test262 is: the cases as they are, and the templates
// expanded once for each method that they name. docs/suite.md describes the placeholders.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { features } from '../../polyfill/features.js';
import { write } from './files.js';

const GROUPS = {
  all: () => true,
  instance: ({ name, isStatic }) => !isStatic && name !== 'dispose',
  stepping: ({ name }) => name !== 'from' && name !== 'dispose',
  lazy: ({ lazy }) => lazy,
  callback: ({ takes }) => takes === features.find(({ name }) => name === 'map').takes,
  checking: ({ isStatic, length }) => !isStatic && length > 0,
};

/** Arguments with which a method passes on, or goes through, every value of its source. */
const ARGUMENTS = {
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
const OPEN_STATIC = {
  concat: (source) => `Iterator.concat(${source})`,
  zip: (source) => `Iterator.zip(listOf(${source}))`,
  zipKeyed: (source) => `Iterator.zipKeyed({ only: ${source} })`,
};

/** What a callback returns to have the method go on to the next value. */
const GO_ON = { flatMap: '[]', every: 'true' };

/** Arguments with which a method stops at the value 1. */
const STOP = { some: 'returning(true)', every: 'returning(false)', find: 'returning(true)', includes: '1' };

/** How to get the source's value back out of what a lazy method yields for it. */
const UNWRAP = { chunks: '[0]', windows: '[0]', zip: '[0]', zipKeyed: '.only' };

function placeholdersOf({ name, isStatic, lazy, length }) {
  const isDispose = name === 'dispose';
  const owner = isStatic ? 'Iterator' : 'Iterator.prototype';
  const open = OPEN_STATIC[name] ?? ((source) => `${source}.${name}(${ARGUMENTS[name]})`);
  const finish = (call) => (lazy ? `exhaust(${call})` : call);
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
const TAGS = {
  concat: 'iterator-sequencing',
  zip: 'joint-iteration',
  zipKeyed: 'joint-iteration',
  chunks: 'iterator-chunking',
  windows: 'iterator-chunking',
  includes: 'iterator-includes',
  join: 'Iterator.prototype.join',
  dispose: 'explicit-resource-management',
};

function expand(template, feature) {
  const values = { ...placeholdersOf(feature), tag: TAGS[feature.name] ?? 'iterator-helpers' };
  const lookUp = (key) => values[key] ?? fail(`there is no placeholder $${key}`);
  // A placeholder's arguments are plain names, so that no parser is needed.
  return template
    .replace(/^(methods|except):.*\n/gm, '')
    .replace(/\$(open|finish|run|start|stop|call|item)\(([\w, ]+)\)/g, (_, key, names) =>
      lookUp(key)(...names.split(', ')),
    )
    .replace(/\$([a-z]\w*)/g, (_, key) =>
      typeof lookUp(key) === 'function' ? fail(`$${key} takes names`) : lookUp(key),
    );
}

function fail(message) {
  throw new Error(`in a template: ${message}`);
}

function methodsOf(template) {
  const listed = (field) =>
    (new RegExp(`^${field}: \\[(.*)\\]$`, 'm').exec(template)?.[1].split(', ') ?? []).flatMap((word) => {
      const rows = features.filter(GROUPS[word] ?? (({ name }) => name === word));
      return rows.length ? rows : fail(`there is no method or group "${word}"`);
    });
  const methods = listed('methods').filter((feature) => !listed('except').includes(feature));
  return methods.length ? methods : fail('it names no method');
}

export function writeSuite() {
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
