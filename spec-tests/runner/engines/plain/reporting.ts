// How a plain script tells the command what became of its job. It is ES5, and sends the lines that the fast driver does.

import { READY, type Job } from '../../protocol/types.js';
import type { Reporting } from '../../script/build.js';
import type { CaseFunction } from '../../script/case.js';
import { toLiteral } from '../../system/assets.js';

const NO_SCRIPTS = 'the engine or its host lacks: a way to run the case as global code';

/** The first line makes a trace at a known place, by which the lines in later ones are understood. */
const OPENING = `var outcome = Object.create(null), here = new Error();
var stringify = JSON.stringify, OwnError = Error, toText = String, create = Object.create, define = Object.defineProperty;
var slice = Function.prototype.call.bind(String.prototype.slice);
function send(index, isFinal) {
  log('\\n' + marker + '{"index":' + index + ',"final":' + isFinal + ',"outcome":' + stringify(outcome) + '}');
  // Bellard's qjs holds its lines back, and would lose them if the job hangs.
  if (global.std && std.out) std.out.flush();
}
function stackOf(error) {
  try { return slice(toText(error.stack), -6000); } catch (another) { return ''; }
}
outcome.kind = 'running';
outcome.text = outcome.printed = '';
outcome.stack = stackOf(here);
send(${READY}, true);`;

/** A host's own `print` may be read-only. A Test262Error has no stack, and $DONE passes on only a message. */
export const WATCH_HARNESS = `var print = arguments[0].print;
if (typeof Test262Error === 'function') arguments[0].watchErrors(Test262Error.prototype);
if (typeof $DONE === 'function') try { $DONE = arguments[0].watchDone($DONE); } catch (error) {}`;

const TRACING = `if (Error.stackTraceLimit) try { Error.stackTraceLimit = 40; } catch (error) {}
theCase.watchErrors = function (prototype) {
  if (!prototype || 'message' in prototype || !Object.isExtensible(prototype)) return;
  define(prototype, 'message', { configurable: true, set: function (value) {
    var plain = create(null);
    plain.value = value;
    plain.writable = plain.enumerable = plain.configurable = true;
    traced = define(this, 'message', plain);
    trace = new OwnError();
  } });
};
theCase.watchDone = function (done) {
  var apply = Function.prototype.apply.bind(done);
  return function (error) { givenToDone = error; return apply(undefined, arguments); };
};`;

const RUN = `var traced, trace, givenToDone;
var printed = '', printedLength = 0, hasReturned = false, hasCompleted = false, hasEnded = false;
function cut(text, length) {
  return length > limit ? slice(text, 0, limit) + ' [cut here: ' + (length - limit) + ' more characters]' : text;
}
function update(isFinal) {
  if (hasEnded) return;
  hasEnded = isFinal;
  outcome.printed = cut(printed, printedLength);
  send(0, isFinal);
}
function fail(kind, text, error) {
  outcome.kind = kind;
  outcome.text = cut(text, text.length);
  outcome.stack = stackOf(traced && error === traced ? trace : error);
  update(true);
}
// An async job is not over when it completes, since a later promise job may report a failure.
function settle() {
  outcome.kind = hasCompleted || !isAsync ? 'finished' : 'stopped';
  outcome.text = outcome.kind === 'stopped' ? 'it never called $DONE' : '';
  update(!isAsync);
}
theCase.print = function (value) {
  var text = toText(value), failureSign = 'Test262:AsyncTestFailure:';
  if (isAsync && text === 'Test262:AsyncTestComplete') {
    restoreBuiltIns();
    hasCompleted = true;
    if (hasReturned) settle();
  } else if (isAsync && slice(text, 0, failureSign.length) === failureSign) {
    restoreBuiltIns();
    fail('stopped', slice(text, failureSign.length) || 'it reported a failure', givenToDone);
  } else {
    printedLength += text.length + 1;
    if (printed.length > limit) return;
    printed += slice(text, 0, limit) + '\\n';
    try { update(false); } catch (error) {}
  }
};
expose('print', theCase.print);
try {
  runCase();
  hasReturned = true;
} catch (error) {
  restoreBuiltIns();
  try { outcome.type = slice(toText(error.constructor.name), 0, limit); } catch (another) {}
  var isPrelude = preludes.some(function (prelude) { return prelude.name === theCase.loading; });
  fail(isPrelude ? 'prelude-threw' : theCase.loading ? 'harness-threw' : 'threw', describe(error), error);
}
if (hasReturned && !isAsync) restoreBuiltIns();
// The host may be unable to print until the case completes.
if (hasReturned) try { settle(); } catch (error) { if (!isAsync) throw error; }`;

const UNLESS_NO_SCRIPTS = `if (!runScript) {
  outcome.kind = 'unjudged';
  outcome.text = ${toLiteral(NO_SCRIPTS)};
  return send(0, true);
}`;

export const reportingFor = (job: Job, theCase: CaseFunction, marker: string): Reporting => ({
  opening: `var marker = ${toLiteral(marker)}, limit = ${job.limit}, isAsync = ${!!job.async}; ${OPENING}`,
  closing: [theCase.lines ? TRACING : UNLESS_NO_SCRIPTS, RUN].join('\n'),
});
