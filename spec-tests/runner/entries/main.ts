#!/usr/bin/env node
import { packageVersion } from '../system/assets.js';
import { doctor } from '../commands/doctor.js';
import { page } from '../commands/page.js';
import { targets } from '../commands/targets.js';
import { test } from '../commands/test.js';
import { CannotRun, complain } from '../system/errors.js';

const HELP = `Usage: iterator-exact <command> [options]

test      Run the conformance suite.
  --engine E                A name on PATH, a path, kind=path, or "all". May repeat. Default: this Node.
                            Kinds: node, bun, deno, spidermonkey, jsc, hermes, quickjs, chromium, firefox.
  --polyfill                Load the iterator-exact polyfill in every realm.
  --prelude FILE            Load this script in every realm. May repeat.
  --suite DIR               Run the Iterator tests of a test262 checkout instead.
  --feature F               Only this method's cases. May repeat.
  --filter TEXT             Only cases whose path contains TEXT.
  --reporter R              pretty (default), json, junit, tap or html.
  --output FILE             Write the report to FILE.
  --expected-failures FILE  A list of cases that are known to fail.
  --update                  Rewrite that list to match this run.
  --timeout S               Seconds for each case. Default: 10.
  --shard I/N               Only the Ith of N parts.

page      Write one HTML file that runs the suite in the browser that opens it.
  --output FILE             Default: iterator-exact.html. Also takes --suite, --feature and --filter.

doctor    Say which features an engine has right, lacks or has wrong. Takes --engine and --timeout.

targets [query]
          Say which features a browserslist query needs. Default: the project's browserslist config.

Exit codes: 0 all as expected; 1 a failure, or an expected failure that passes; 2 it could not run.`;

const COMMANDS = new Map<string, (args: string[]) => number | Promise<number>>(
  Object.entries({ test, page, doctor, targets }),
);

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) console.log(HELP);
  else if (name === '--version') console.log(packageVersion());
  else {
    const command = COMMANDS.get(name);
    if (command) return command(rest);
    const cause = name === undefined ? 'no command was given' : `there is no command "${name}"`;
    throw new CannotRun(`${cause}. The commands are: ${[...COMMANDS.keys()].join(', ')}. See iterator-exact --help`);
  }
  return 0;
}

// A reader such as `head` may go away early; the exit code still tells the result.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    complain(error);
    process.exit(2);
  },
);
