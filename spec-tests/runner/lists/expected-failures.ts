// The expected-failure list. Its format is in docs/command.md. It is kept as lines, so that an
// update leaves comments, and entries for cases that did not run, where they were.

import { existsSync } from 'node:fs';
import { labelOf } from '../engines/engine.js';
import { CannotRun } from '../system/errors.js';
import { readText, withForwardSlashes } from '../system/files.js';
import type { EngineRun } from '../results/run-suite.js';

const FORMAT = 1;
const HEADER = '# iterator-exact expected failures, format ';

export interface Line {
  text: string;
  /** The heading that it is under, or is; '' before the first. */
  section: string;
  /** The case that it names; '' for a heading, a comment or a blank. */
  file: string;
}

export function readList(path: string, mayBeAbsent: boolean): Line[] {
  const text = mayBeAbsent && !existsSync(path) ? HEADER + FORMAT : readText(path, 'the expected-failure list');
  let section = '';
  return (text.trim() ? text.trimEnd().split('\n') : []).map((line, index): Line => {
    const where = `${path}, line ${index + 1}`;
    if (line.startsWith(HEADER) && parseInt(line.slice(HEADER.length)) > FORMAT) {
      throw new CannotRun(`${where}: this format needs a newer iterator-exact`);
    }
    const content = line.replace(/^\s*#.*|(?<=\.js|\])\s+#.*/, '').trim();
    const heading = /^\[\s*([\w-]+(\s+\S+)?)\s*\]$/.exec(content);
    if (heading) section = heading[1].toLowerCase().replace(/\s+|(?<=^(?:node|bun|deno))(?=\d)/, ' ');
    else if (content && !content.endsWith('.js')) {
      throw new CannotRun(`${where}: "${content}" is not the path of a case, an [engine] heading or a # comment`);
    }
    return { text: line, section, file: heading ? '' : withForwardSlashes(content).replace(/^\.\//, '') };
  });
}

export const formatList = (lines: Line[]): string => lines.map(({ text }) => text + '\n').join('');

/** `[node]`, `[node 22]` and `[node 22.24.0]` all cover Node 22.24.0. */
const covers = (section: string, { name, version }: EngineRun): boolean =>
  !section || section === name || `${name} ${version}.`.toLowerCase().startsWith(section + '.');

const listedFor = (lines: Line[], run: EngineRun): Set<string> =>
  new Set(lines.filter(({ section }) => covers(section, run)).map(({ file }) => file));

export function markListed(lines: Line[], runs: EngineRun[]): void {
  for (const run of runs) {
    const listed = listedFor(lines, run);
    for (const result of run.results) result.listed = listed.has(result.testCase.file);
  }
}

function addEntry(lines: Line[], entry: Line): void {
  const { section } = entry;
  if (section && !lines.some((line) => line.section === section)) {
    lines.push({ text: '', section, file: '' }, { text: `[${section}]`, section, file: '' });
  }
  lines.splice(lines.findLastIndex((line) => line.section === section && line.text.trim()) + 1, 0, entry);
}

/** The list without what now passes, and with what now fails. */
export function updateList(before: Line[], runs: EngineRun[]): Line[] {
  const passes = ({ section, file }: Line): boolean =>
    runs.some(
      (run) =>
        covers(section, run) && run.results.some(({ status, testCase }) => status === 'pass' && testCase.file === file),
    );
  const lines = before.filter((line) => !line.file || !passes(line));
  const bySection = runs.length > 1 || lines.some(({ section }) => section);

  for (const run of runs) {
    const listed = listedFor(lines, run);
    // A heading that is there already serves, unless it would take in another engine of this run.
    const own = lines.findLast(
      ({ section }) => section && runs.every((other) => covers(section, other) === (other === run)),
    );
    const section = bySection ? (own?.section ?? labelOf(run).toLowerCase()) : '';
    for (const {
      status,
      testCase: { file },
    } of run.results) {
      if (status !== 'fail' || listed.has(file)) continue;
      // An entry that moves to a narrower heading keeps its reason.
      const old = before.find((line) => line.file === file && covers(line.section, run));
      addEntry(lines, { text: old?.text ?? file, section, file });
    }
  }
  return lines;
}
