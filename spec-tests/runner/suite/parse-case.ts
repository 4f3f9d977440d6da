import { load } from 'js-yaml';
import type { TestCase } from '../protocol/types.js';
import { CannotRun, causeOf } from '../system/errors.js';
import { featureOf } from './features.js';

function readFrontMatter(file: string, source: string): Record<string, unknown> {
  const yaml = /\/\*---([^]*?)---\*\//.exec(source)?.[1];
  try {
    return Object(yaml?.trim() ? load(yaml) : {}) as Record<string, unknown>;
  } catch (error) {
    throw new CannotRun(`the front matter of ${file} is not valid YAML: ${causeOf(error)}`);
  }
}

const toList = (value: unknown): string[] => [value ?? []].flat().map(String);

export function parseCase(file: string, source: string): TestCase {
  const meta = readFrontMatter(file, source);
  const flags = toList(meta.flags);
  const tags = toList(meta.features);
  // Upstream's staging tests use realms without saying so.
  if (source.includes('$262.createRealm')) tags.push('cross-realm');
  if (flags.includes('module')) tags.push('module');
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
    negative: String((meta.negative as { type?: unknown } | undefined)?.type ?? ''),
    source,
  };
}
