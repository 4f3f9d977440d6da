// The options that several commands share.

import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { EngineRequest } from '../engines/resolve.js';
import type { PreludeRequest } from '../preludes/load.js';
import type { Selection } from '../suite/load.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { isSameFile, typedPath } from '../system/files.js';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{ options: Given; allowPositionals: true }>>;

/** What the command's --help would have prevented. */
export class BadOption extends CannotRun {}

/** An option as it was typed. */
interface Typed {
  name: string;
  value: string | undefined;
}

/** The value of --engine-flag starts with a dash, which parseArgs takes only after `=`. */
function joinEngineFlags(args: string[]): string[] {
  const joined = [...args];
  for (let index = 0; index < joined.length - 1; index++) {
    if (joined[index] === '--engine-flag') joined.splice(index, 2, `--engine-flag=${joined[index + 1]}`);
  }
  return joined;
}

export function parseOptions<Given extends Options>(
  args: string[],
  options: Given,
  allowPositionals = false,
): Parsed<Given> & { typed: Typed[] } {
  try {
    const parsed = parseArgs({
      args: joinEngineFlags(args),
      options: options as Options,
      allowPositionals,
      tokens: true,
    });
    const typed = parsed.tokens.flatMap((token) => (token.kind === 'option' ? token : []));
    for (const [name, { multiple }] of Object.entries(options)) {
      const values = new Set(typed.filter((token) => token.name === name).map(({ value }) => value));
      if (!multiple && values.size > 1) warn(`--${name} was given more than once, and only the last counts`);
    }
    return { ...(parsed as unknown as Parsed<Given>), typed };
  } catch (error) {
    throw new BadOption((error as Error).message.split(/\.\s/)[0]);
  }
}

const ONE = { type: 'string' } as const;
const MANY = { type: 'string', multiple: true } as const;
const SWITCH = { type: 'boolean' } as const;

export const engineOptions = { engine: MANY, 'engine-flag': MANY, label: MANY, timeout: ONE, plain: SWITCH };
export const selectionOptions = { suite: MANY, feature: MANY, filter: MANY };
export const preludeOptions = { prelude: MANY, polyfill: SWITCH, 'without-natives': SWITCH };
export const formatOptions = { json: SWITCH, reporter: ONE };

/** A flag or a label belongs to the --engine before it. Before the first, it belongs to all. */
export function toEngineRequests(typed: Typed[]): EngineRequest[] {
  const common: EngineRequest = { flags: [] };
  const requests: EngineRequest[] = [];
  for (const { name, value = '' } of typed) {
    const current = requests.at(-1) ?? common;
    if (name === 'engine') requests.push({ ...common, text: value, flags: [...common.flags] });
    else if (name === 'engine-flag') current.flags.push(value);
    else if (name === 'label') {
      if (!/^[^[\]#]*\w[^[\]#]*$/.test(value))
        throw new CannotRun(`--label takes a name without [, ] or #, not "${value}"`);
      if (current.label) throw new CannotRun('an engine has one --label; put each after the --engine that it names');
      current.label = value.trim().replace(/\s+/g, ' ');
    }
  }
  return requests.length ? requests : [common];
}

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
  suite?: string[];
  feature?: string[];
  filter?: string[];
  shard?: string;
}): Selection => ({
  suites: (values.suite ?? []).map(typedPath),
  features: values.feature ?? [],
  filters: values.filter ?? [],
  shard: values.shard === undefined ? undefined : toShard(values.shard),
});

export const toPreludeRequest = (values: Parsed<typeof preludeOptions>['values']): PreludeRequest => ({
  typed: values.prelude ?? [],
  polyfill: !!values.polyfill,
  withoutNatives: !!values['without-natives'],
});

/** For commands whose output is either text or JSON. */
export function wantsJson({
  json,
  reporter = json ? 'json' : 'pretty',
}: Parsed<typeof formatOptions>['values']): boolean {
  if (reporter === 'json' || (reporter === 'pretty' && !json)) return reporter === 'json';
  throw new CannotRun(
    json
      ? `--json cannot go with --reporter ${reporter}`
      : `there is no reporter "${reporter}" here. The reporters are: pretty, json`,
  );
}

export function refuseToOverwrite(output: string | undefined, inputs: (string | undefined)[]): void {
  if (output && inputs.some((path) => path && isSameFile(typedPath(path), output))) {
    throw new CannotRun(`--output would overwrite ${output}, which is also an input`);
  }
}
