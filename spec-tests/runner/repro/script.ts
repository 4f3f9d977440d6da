// The script for a bug report, which tells its verdict to a person.

import { jobsOf } from '../protocol/jobs.js';
import { specLink } from '../protocol/spec-link.js';
import type { Setting, TestCase } from '../protocol/types.js';
import { buildScript } from '../script/build.js';
import { caseFunction } from '../script/case.js';
import { toLiteral } from '../system/assets.js';
import { visible } from '../system/text.js';

/** Node would print a thrown error at length. In other shells a throw is the one sure way to exit with an error. */
const REPORT = `function report(failure) {
  log((failure ? 'FAIL ' : 'PASS ') + caseFile + '\\nExpected: ' + expectation + (failure ? '\\nHappened: ' + failure : ''));
  if (failure && isNode) process.exitCode = 1;
  else if (failure) throw new Error('the case failed');
}`;

/** MuJS does not parse a script that has `eval` as a value, so it is taken from the global object. */
const AS_SLOPPY = `// In a module all code is strict, which the case and the preludes may not be.
function again(code) { try { return global.eval('(' + code + ')'); } catch (error) { return code; } }
if (!this) setUp = again(setUp), preludes.forEach(function (prelude) { prelude.load = again(prelude.load); });`;

const RUN_SYNC = `var failure;
try { runCase(); restoreBuiltIns(); } catch (error) { restoreBuiltIns(); failure = describe(error); }
report(failure);`;

/**
 * Without timers, as in workerd or Qt, it waits for a long chain of promise jobs. It watches both the clock and a
 * count, since Hermes's timers do not wait and workerd's clock stands still.
 */
const RUN_ASYNC = `var completed, failure, checksLeft = 20000, now = Date.now, deadline = now() + 10000;
expose('print', function (text) {
  if (text === 'Test262:AsyncTestComplete') completed = true;
  else if (/^Test262:AsyncTestFailure:/.test(text)) failure = failure || text.replace(/^.*?Failure:/, '') || text;
  else log(text);
});
function checkLater() {
  try { setTimeout(check, 50); } catch (error) {
    (function wait(turns) { Promise.resolve(turns - 1).then(turns ? wait : check); })(50);
  }
}
function check() {
  if (!completed && !failure && checksLeft-- && now() < deadline) return checkLater();
  restoreBuiltIns();
  report(failure || !completed && 'it never called $DONE');
}
try { runCase(); } catch (error) { failure = describe(error); }
checkLater();`;

/** Only a case that is not valid JavaScript can be right to fail in the parse phase. */
function runNegative({ type, phase }: NonNullable<TestCase['negative']>, isValid: boolean): string {
  const actual = isValid ? 'runtime' : 'parse';
  const isRight = `!theCase.loading && error != null && error.constructor.name === ${toLiteral(type)}`;
  const failure =
    (phase || actual) === actual ? `!(${isRight}) && describe(error)` : `describe(error) + ', in the ${actual} phase'`;
  return `var failure = 'nothing was thrown';
try { runCase(); restoreBuiltIns(); } catch (error) {
  restoreBuiltIns();
  failure = ${failure};
}
report(failure);`;
}

function expectationOf({ negative, description }: TestCase): string {
  if (!negative) return description || 'no error';
  return `a ${negative.type}${negative.phase && `, in the ${negative.phase} phase`}. ${description}`.trim();
}

export function reproScript(testCase: TestCase, { harness, preludes }: Setting, strict: boolean): string {
  const { file, negative } = testCase;
  const job = jobsOf(testCase).find((candidate) => candidate.strict === strict)!;
  const theCase = caseFunction(job, harness, { mustParse: true });
  const prints = [theCase.code, ...preludes.map(({ source }) => source)].some((code) => code.includes('print('));
  const closing = [
    AS_SLOPPY,
    prints && (negative || !job.async) && "expose('print', log);",
    negative ? runNegative(negative, theCase.isValid) : job.async ? RUN_ASYNC : RUN_SYNC,
    REPORT,
  ];
  const { text } = buildScript(theCase, preludes, {
    opening: `var caseFile = ${toLiteral(file)};\nvar expectation = ${toLiteral(expectationOf(testCase))};`,
    closing: closing.filter(Boolean).join('\n'),
    lastResort: 'function (text) { return global.eval(text); }',
  });
  return `// ${visible(file)}: ${specLink(testCase)}
// Run this with any engine, or paste it into a browser's console. It prints PASS or FAIL.
${text}`;
}
