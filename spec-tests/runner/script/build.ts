// One ES5 script that holds a case, its harness and the preludes, and runs them in the realm that it finds itself in.

import type { Prelude } from '../protocol/types.js';
import { toLiteral } from '../system/assets.js';
import type { CaseFunction } from './case.js';
import * as parts from './host-parts.js';
import { preludeFunction } from './prelude.js';
import { countLineBreaks } from './syntax.js';

/** What differs between a script for a person and one for the command. */
export interface Reporting {
  /** Statements that come before the host is set up. */
  opening: string;
  /** Statements that call `runCase`, and tell what came of it. */
  closing: string;
  /** An expression for what runs text as a script, where the host has nothing better. */
  lastResort?: string;
}

/** The lines of the script that hold the case, or the prelude with that index. They count from 1. */
export interface Region {
  script: 'case' | number;
  first: number;
  last: number;
  /** How many lines of the original come before these. */
  skipped: number;
}

export interface Script {
  text: string;
  regions: Region[];
  /** The line on which the `opening` starts. */
  openingLine: number;
}

/** As much of `$262` as the code mentions. */
function hostFor(code: string): string {
  if (!code.includes('$262')) return '';
  const members = Object.entries(parts.HOST_MEMBERS).filter(([name]) => code.includes(`.${name}`));
  return [
    ...(members.some(([name]) => name === 'createRealm') ? [parts.NEW_REALM] : []),
    'var $262 = { global: global };',
    ...members.map(([name, value]) => `$262.${name} = ${value};`),
    "expose('$262', $262);",
  ].join('\n');
}

function runnerFor(theCase: CaseFunction, preludes: Prelude[], { closing, lastResort }: Reporting): string {
  const sources = [theCase.code, ...preludes.map(({ source }) => source)];
  const host = hostFor(sources.filter((source) => source.includes('$262')).join('\n'));
  const runsScripts = !theCase.lines || host.includes('runScript');
  const sections = [
    host.includes('own262') && parts.OWN_262,
    runsScripts && parts.RUN_SCRIPT + (lastResort ? `\nrunScript = runScript || ${lastResort};` : ''),
    host,
    parts.runCase({ keepsBuiltIns: theCase.mayChangeBuiltIns }),
    !theCase.lines && 'theCase.runScript = runScript;',
    closing,
    theCase.mayChangeBuiltIns && parts.KEEP_BUILT_INS,
    (host || closing.includes('expose(')) && parts.EXPOSE,
    (runsScripts || host.includes('nodeModule')) && parts.NODE_MODULE,
  ];
  return sections.filter(Boolean).join('\n');
}

export function buildScript(theCase: CaseFunction, preludes: Prelude[], reporting: Reporting): Script {
  const regions: Region[] = [];
  let text = '';
  let line = 1;
  const write = (more: string): void => {
    text += more;
    line += countLineBreaks(more);
  };

  write('(function (setUp, preludes, global, run) { run(setUp, preludes, global); })(');
  if (theCase.lines) {
    const { start, count, skipped } = theCase.lines;
    regions.push({ script: 'case', first: line + start, last: line + start + count - 1, skipped });
  }
  write(`${theCase.text}, [`);
  preludes.forEach(({ name, source }, index) => {
    write(`${index ? ',' : ''}\n{ name: ${toLiteral(name)}, load: `);
    const first = line + 1;
    write(`${preludeFunction(source)} }`);
    regions.push({ script: index, first, last: line - 1, skipped: 0 });
  });
  write(`], ${parts.GLOBAL}, function (setUp, preludes, global) {
// ---- The rest stands in for the test runner. The case cannot see its variables.
${parts.BASICS}\n`);
  const openingLine = line;
  write(`${reporting.opening}\n${runnerFor(theCase, preludes, reporting)}\n});\n`);
  return { text, regions, openingLine };
}
