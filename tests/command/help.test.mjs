import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cli, folderWith } from '../support/project.mjs';

const COMMANDS = ['test', 'report', 'doctor', 'repro', 'page', 'targets'];
const env = { COLUMNS: undefined };
const helps = Object.fromEntries(COMMANDS.map((name) => [name, cli([name, '--help'], { env }).stdout]));
const widest = (text) => Math.max(...text.split('\n').map(({ length }) => length));

/** As in `--engine E`. */
const optionsOf = (name) => helps[name].match(/(?<=^ {2})--[\w-]+( [A-Z/]+(?= {2}))?/gm);
const flagOf = (option) => option.split(' ')[0];
const ALL_FLAGS = [...new Set(COMMANDS.flatMap(optionsOf).map(flagOf))];

describe.each(COMMANDS)('%s --help', (name) => {
  it('names only options that the command takes', () => {
    // Options are read in order, so the last is the first to be refused only if all the others are known.
    const args = optionsOf(name).flatMap((option) => option.split(' '));
    expect(cli([name, ...args, '--last']).stderr).toBe(
      `iterator-exact: Unknown option '--last'. See iterator-exact ${name} --help\n`,
    );
  });

  it("mentions no other command's option, and fits 80 columns", () => {
    const own = optionsOf(name).map(flagOf);
    expect(helps[name].match(/--[\w-]+/g).filter((flag) => !own.includes(flag))).toEqual([]);
    expect(widest(helps[name])).toBeLessThanOrEqual(80);
  });

  it('starts with an example that runs', () => {
    const [, line] = /^ {2}npx iterator-exact (.*)/m.exec(helps[name]);
    const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const stored = readFileSync('tests/command/released/95dfcd4/report.json');
    const files = { 'before.json': stored, 'after.json': stored };
    const { status, stderr } = cli(args, { cwd: folderWith(files, ['browserslist', 'core-js-compat']) });
    expect([args[0], status, stderr]).toEqual([name, 0, '']);
  });
});

it('every released option is in the help of some command', () => {
  const released =
    'all-failures engine engine-flag env expected-failures feature filter json label output polyfill prelude reporter shard strict suite timeout update without-natives';
  expect(ALL_FLAGS).toEqual(expect.arrayContaining(released.split(' ').map((name) => `--${name}`)));
});

it('the overview names each command', () => {
  expect(cli(['--help']).stdout.match(/(?<=^ {2})\w+(?= {2})/gm)).toEqual(COMMANDS);
});

it('"help doctor" is "doctor --help", which names the WebKit engines', () => {
  expect(cli(['help', 'doctor'], { env }).stdout).toBe(helps.doctor);
  expect(helps.doctor).toMatch(/webkit[^]*safari/);
});
