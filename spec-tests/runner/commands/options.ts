import { parseArgs, type ParseArgsConfig } from 'node:util';
import { CannotRun } from '../system/errors.js';
import { typedPath } from '../system/files.js';
import type { Selection } from '../suite/load.js';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{ options: Given; allowPositionals: true }>>;

export function parseOptions<Given extends Options>(
  args: string[],
  options: Given,
  allowPositionals = false,
): Parsed<Given> {
  try {
    return parseArgs({ args, options, allowPositionals }) as Parsed<Given>;
  } catch (error) {
    throw new CannotRun(`${(error as Error).message.split(/\.\s/)[0]}. See iterator-exact --help`);
  }
}

export const engineOptions = { engine: { type: 'string', multiple: true }, timeout: { type: 'string' } } as const;

export const selectionOptions = {
  suite: { type: 'string' },
  feature: { type: 'string', multiple: true },
  filter: { type: 'string' },
} as const;

export function toTimeout(text = '10'): number {
  const seconds = Number(text);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new CannotRun(`--timeout takes a positive number of seconds, not "${text}"`);
}

function toShard(text: string): Selection['shard'] {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new CannotRun(`--shard takes I/N, with I from 1 to N, not "${text}"`);
}

export const toSelection = (values: {
  suite?: string;
  feature?: string[];
  filter?: string;
  shard?: string;
}): Selection => ({
  suite: values.suite === undefined ? undefined : typedPath(values.suite),
  features: values.feature ?? [],
  filter: values.filter,
  shard: values.shard === undefined ? undefined : toShard(values.shard),
});
