// From a case to the scripts that test262's rules have it run as.

import { PARSED, type Job, type TestCase } from './types.js';

export const OUTPUT_LIMIT = 4000;
export const USE_STRICT = '"use strict";\n';

export const plainJob = (source: string, bare: boolean, limit = OUTPUT_LIMIT): Job => ({
  source,
  includes: [],
  limit,
  bare,
});

const GAP = /\s|\/\/.*|\/\*[^]*?\*\//.source;
const STRING = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/.source;
const END_OF_STATEMENT = /[ \t]*(?:\/\*.*?\*\/[ \t]*)*(?:;|(?=(?:\/\/.*)?[\r\n]\s*(?:[\w$'"{]|\/[/*]|$)))/.source;
const PROLOGUE = new RegExp(`^(?:#!.*)?(?:${GAP}|(?:${STRING})${END_OF_STATEMENT})*`);

/** The `throw` goes after any hashbang and directives, which count only at the start. */
const parseCheckOf = (script: string): string => script.replace(PROLOGUE, `$&\n;throw "${PARSED}";\n`);

/** Whether to run it as strict code, for each time that it must run. */
export const modesOf = ({ flags }: TestCase): boolean[] => {
  const has = (flag: string): boolean => flags.indexOf(flag) >= 0;
  return has('raw') ? [false] : has('onlyStrict') ? [true] : has('noStrict') ? [false] : [false, true];
};

const needsScripts = ({ file, source, negative }: TestCase): boolean =>
  !(negative && negative.phase === 'parse') &&
  (/\/(global|eval)-code\//.test(file) || /\$262\.evalScript\(\s*['"`](let|const|class) /.test(source));

export const jobsOf = (testCase: TestCase): Job[] => {
  const { source, includes, flags, tags, negative } = testCase;
  return modesOf(testCase).map((strict) => ({
    source,
    includes,
    limit: OUTPUT_LIMIT,
    strict,
    async: flags.indexOf('async') >= 0,
    raw: flags.indexOf('raw') >= 0,
    alone: tags.indexOf('$262.agent') >= 0,
    needsScripts: needsScripts(testCase),
    parseCheck: negative && parseCheckOf((strict ? USE_STRICT : '') + source),
  }));
};
