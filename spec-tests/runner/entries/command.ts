import { packageVersion } from '../system/assets.js';
import { doctor } from '../commands/doctor.js';
import { HELP } from '../commands/help.js';
import { page } from '../commands/page.js';
import { repro } from '../commands/repro.js';
import { targets } from '../commands/targets.js';
import { test } from '../commands/test.js';
import { CannotRun, complain } from '../system/errors.js';

const COMMANDS = new Map<string, (args: string[]) => number | Promise<number>>(
  Object.entries({ test, repro, page, doctor, targets }),
);

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  const asksForHelp = args.some((word, index) => /^(--help|-h)$/.test(word) && args[index - 1] !== '--engine-flag');
  if (name === 'help' || asksForHelp) console.log(HELP);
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
