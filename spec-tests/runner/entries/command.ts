import { packageVersion } from '../system/assets.js';
import { watchStreams } from '../system/streams.js';
import { doctor } from '../commands/doctor.js';
import { helpFor } from '../commands/help.js';
import { BadOption } from '../commands/options.js';
import { page } from '../commands/page.js';
import { report } from '../commands/report.js';
import { repro } from '../commands/repro.js';
import { targets } from '../commands/targets.js';
import { test } from '../commands/test.js';
import { CannotRun, complain } from '../../../toolchain/errors.js';

type Command = (args: string[]) => number | Promise<number>;

const COMMANDS = new Map<string, Command>(Object.entries({ test, report, repro, page, doctor, targets }));

async function run(name: string, command: Command, args: string[]): Promise<number> {
  try {
    return await command(args);
  } catch (error) {
    throw error instanceof BadOption ? new CannotRun(`${error.message}. See iterator-exact ${name} --help`) : error;
  }
}

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  const asksForHelp = args.some((word, index) => /^(--help|-h)$/.test(word) && args[index - 1] !== '--engine-flag');
  if (name === 'help' || asksForHelp) console.log(helpFor(name === 'help' ? rest[0] : name));
  else if (name === '--version') console.log(packageVersion());
  else {
    const command = COMMANDS.get(name);
    if (command) return run(name, command, rest);
    const cause = name === undefined ? 'no command was given' : `there is no command "${name}"`;
    throw new CannotRun(`${cause}. The commands are: ${[...COMMANDS.keys()].join(', ')}. See iterator-exact --help`);
  }
  return 0;
}

watchStreams();

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    complain(error);
    process.exit(2);
  },
);
