import { load } from 'js-yaml';
import { PROMISE_JOBS } from '../protocol/needs.js';
import type { TestCase } from '../protocol/types.js';
import { CannotRun, causeOf } from '../../../toolchain/errors.js';
import { withoutComments } from './comments.js';
import { featureOf } from './features.js';

function readFrontMatter(file: string, source: string): Record<string, unknown> {
  const yaml = /\/\*---([^]*?)---\*\//.exec(source)?.[1].replace(/\r\n?/g, '\n');
  try {
    return Object(yaml?.trim() ? load(yaml) : {}) as Record<string, unknown>;
  } catch (error) {
    throw new CannotRun(`the front matter of ${file} is not valid YAML: ${causeOf(error)}`);
  }
}

const toList = (value: unknown): string[] => [value ?? []].flat().map(String);

/** Older versions of test262 give only a type, or call the first phase `early`. */
function toNegative(file: string, value: unknown): TestCase['negative'] {
  if (value === undefined || value === null) return undefined;
  const { type, phase = '' } = (typeof value === 'string' ? { type: value } : value) as Record<string, unknown>;
  if (!type) throw new CannotRun(`the front matter of ${file} has "negative" without the type of the error`);
  return { type: String(type), phase: phase === 'early' ? 'parse' : String(phase) };
}

/** What a case needs of its host, by a sign in its source, since its front matter seldom says. */
const SIGNS = {
  'cross-realm': /\$262\.createRealm/,
  '$262.AbstractModuleSource': /\$262\.AbstractModuleSource/,
  '$262.agent': /\$262\.agent|\batomicsHelper\.js/,
  '$262.detachArrayBuffer': /\$262\.detachArrayBuffer|\bdetachArrayBuffer\.js/,
  '$262.evalScript': /\$262\.evalScript/,
  '$262.gc': /\$262\.gc\b|\bhost-gc-required\b/,
  'evalScript-value': /([=(,]|\breturn)\s*[\w$.()]*\.evalScript\(/,
  'non-extensible-global': /^Object\.preventExtensions\((this|globalThis)\)/m,
};

/** Some hosts forbid it. The two harness files do it for the case. */
const RUNS_TEXT = /(?<![\w$])(eval\s*[()]|Function\()|\b(fnGlobalObject|wellKnownIntrinsicObjects)\.js/;

/** A script that loads a module file, as with `import()`. */
const IMPORTS_FILE =
  /\bimport(\.\w+|Value)?\s*\([^]*(_FIXTURE|['"]\.\/|<module source>)|_FIXTURE[^]*\bimport(\.\w+)?\s*\(/;

function hostNeeds(file: string, source: string, flags: string[], negative: TestCase['negative']): string[] {
  const loadsModule =
    flags.includes('module') || (negative?.phase !== 'parse' && IMPORTS_FILE.test(withoutComments(source)));
  return [
    ...Object.entries(SIGNS).flatMap(([need, sign]) => (sign.test(source) ? [need] : [])),
    ...flags.filter((flag) => flag.startsWith('CanBlockIs')),
    ...(flags.includes('async') ? [PROMISE_JOBS] : []),
    ...(flags.includes('noStrict') ? ['sloppy-mode'] : []),
    ...(RUNS_TEXT.test(source) ? ['eval'] : []),
    ...(loadsModule ? ['module'] : []),
    ...(/^test\/(staging\/)?intl402\//.test(file) ? ['Intl'] : []),
  ];
}

export function parseCase(file: string, source: string): TestCase {
  const meta = readFrontMatter(file, source);
  const flags = toList(meta.flags);
  const negative = toNegative(file, meta.negative);
  const tags = [...toList(meta.features), ...hostNeeds(file, source, flags, negative)];
  const standard = ['assert.js', 'sta.js', ...(flags.includes('async') ? ['doneprintHandle.js'] : [])];
  return {
    file,
    feature: featureOf(file, tags),
    description: String(meta.description ?? '')
      .trim()
      .replace(/\s+/g, ' '),
    esid: String(meta.esid ?? ''),
    tags,
    flags,
    includes: flags.includes('raw') ? [] : [...new Set([...standard, ...toList(meta.includes)])],
    negative,
    source,
  };
}
