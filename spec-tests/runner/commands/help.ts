// What --help prints: an overview, and a page for each command.

import { kindNames } from '../engines/kinds.js';
import { terminalWidth, wrap } from '../reporters/terminal.js';

/** Each option as it is typed, with what it does. */
type Options = Record<string, string>;

interface Page {
  usage: string;
  purpose: string;
  groups: Record<string, Options>;
  examples: string[];
  notes?: string;
}

const ENGINES: Options = {
  '--engine E':
    'A program\'s name or path, a kind, kind=path, or "all". May repeat. Default: this Node. ' +
    `The kinds are ${kindNames.join(', ')}. ` +
    "webkit is WebKitGTK's browser, on Linux. safari is Safari, on macOS.",
  '--engine-flag F': 'Give F to the --engine before it. May repeat.',
  '--label NAME': 'Name the --engine before it, in reports and lists.',
  '--plain': 'Run each case as one plain script, in a process of its own, with no eval.',
};

const POLYFILLS: Options = {
  '--polyfill': 'Load the iterator-exact polyfill, after any preludes.',
  '--prelude P': 'First load this script, module or package. May repeat.',
  '--without-natives': "First remove the engine's own Iterator and helpers.",
};

const CASES: Options = {
  '--feature F':
    'Only the cases of this method or test262 tag. May repeat. ' +
    'The async cases run only with --feature async-iterator-helpers.',
  '--filter TEXT': 'Only the cases whose path contains TEXT. May repeat.',
  '--suite DIR':
    'Take the cases from this folder of a test262 checkout. Its root gives the Iterator tests. May repeat.',
};

const TEXT_OR_JSON: Options = { '--json': 'Print JSON.', '--reporter R': 'pretty or json. Default: pretty.' };

const ANY_FORMAT: Options = {
  '--reporter R': 'pretty, json, junit, tap or html. Default: by the name of --output, else pretty.',
  '--json': 'Short for --reporter json.',
  '--output FILE': 'Write the report to FILE.',
  '--all-failures': 'List each failure, not each cause.',
};

const PAGES = new Map<string, Page>(
  Object.entries<Page>({
    test: {
      usage: '[options]',
      purpose: 'Run the conformance suite, and say what fails and why.',
      groups: {
        Engines: { ...ENGINES, '--timeout S': 'Seconds for each case. Default: 10.' },
        Polyfills: POLYFILLS,
        Cases: { ...CASES, '--shard I/N': 'Only the Ith of N parts, counting from 1.' },
        Results: {
          ...ANY_FORMAT,
          '--expected-failures FILE': 'A list of cases, folders and globs that are known to fail.',
          '--update': 'Rewrite that list to match this run.',
        },
      },
      examples: ['--polyfill --feature take', '--feature zip --output report.html'],
      notes:
        'The exit code is 0 if all is as expected, 1 if a case fails or an expected failure passes, ' +
        '2 if the command could not run, and 130 after Ctrl-C.',
    },
    report: {
      usage: 'FILE... [options]',
      purpose: 'Join or compare stored JSON reports, and write them in any format.',
      groups: { Options: ANY_FORMAT },
      examples: ['before.json after.json', 'shard-1.json shard-2.json --output report.html'],
      notes:
        'Each FILE is a JSON report from "test", or a download from the page. Shards of one run become one column. ' +
        'With two runs of one engine, the cases that changed come first. ' +
        'The exit code is 0 whatever the reports say, and 2 if one could not be read.',
    },
    doctor: {
      usage: '[options]',
      purpose: 'Check quickly which features an engine lacks or has wrong.',
      groups: {
        Engines: { ...ENGINES, '--timeout S': 'Seconds for the checks. Default: 10.' },
        Polyfills: POLYFILLS,
        Results: TEXT_OR_JSON,
      },
      examples: ['--engine node', '--polyfill --json'],
      notes: 'The exit code is 0 whatever it finds, and 2 if it could not run.',
    },
    repro: {
      usage: 'CASE [options]',
      purpose: 'Write one script that shows a failure, for a bug report.',
      groups: {
        Options: {
          '--output FILE': 'Write the script to FILE. Default: print it.',
          '--strict': 'Run the case as strict code.',
          '--suite DIR': 'Take the case from this test262 checkout.',
        },
        Polyfills: POLYFILLS,
      },
      examples: ['test/take/limit-too-large.js --output bug.js'],
      notes: "CASE is a path as reports give it. The script runs in any shell, or in a browser's console.",
    },
    page: {
      usage: '[options]',
      purpose: 'Write one HTML file that runs the suite in any browser.',
      groups: {
        Options: {
          '--output FILE': 'Write the page to FILE. Default: iterator-exact.html.',
          '--timeout S': 'Seconds for each async case. Default: 10.',
        },
        Polyfills: { ...POLYFILLS, '--polyfill': "Start with the page's switch for our polyfill on." },
        Cases: CASES,
      },
      examples: ['--output suite.html'],
    },
    targets: {
      usage: '[QUERY] [options]',
      purpose: 'Say which features your browsers need the polyfill for.',
      groups: { Options: { '--env NAME': "The environment of the project's browserslist config.", ...TEXT_OR_JSON } },
      examples: ['"last 2 chrome versions, node 24"'],
      notes:
        "QUERY is a browserslist query. The default is the project's config. " +
        'The packages browserslist and core-js-compat must be installed.',
    },
  }),
);

/** Terms on the left, and their meanings wrapped on the right. */
function definitions(terms: Options, termWidth: number): string[] {
  return Object.entries(terms).flatMap(([term, text]) => wrap(text, terminalWidth(), `  ${term.padEnd(termWidth)}  `));
}

const widest = (terms: string[]): number => Math.max(...terms.map(({ length }) => length));

function overview(): string[][] {
  const purposes = Object.fromEntries([...PAGES].map(([name, { purpose }]) => [name, purpose]));
  return [
    ['Usage: iterator-exact <command> [options]'],
    ['Commands', ...definitions(purposes, widest([...PAGES.keys()]))],
    ['Examples', '  npx iterator-exact doctor', '  npx iterator-exact test --help', '  npx iterator-exact --version'],
    wrap('Each command has a --help of its own, which lists its options.', terminalWidth()),
  ];
}

function pageOf(name: string, { usage, purpose, groups, examples, notes }: Page): string[][] {
  const termWidth = widest(Object.values(groups).flatMap(Object.keys));
  return [
    [`Usage: iterator-exact ${name} ${usage}`],
    wrap(purpose, terminalWidth()),
    [examples.length > 1 ? 'Examples' : 'Example', ...examples.map((args) => `  npx iterator-exact ${name} ${args}`)],
    ...Object.entries(groups).map(([title, options]) => [title, ...definitions(options, termWidth)]),
    ...(notes ? [wrap(notes, terminalWidth())] : []),
  ];
}

/** The page of a command, or the overview for any other word. */
export function helpFor(name = ''): string {
  const page = PAGES.get(name);
  return (page ? pageOf(name, page) : overview()).map((lines) => lines.join('\n')).join('\n\n');
}
