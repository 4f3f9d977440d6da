// Cases with the verdicts that test262's INTERPRETING.md gives them, for any engine.
import { expect } from 'vitest';
import { miniSuite, testFile } from './mini-suite.mjs';

const HARNESS = {
  'harness/doneprintHandle.js': `function $DONE(error) {
    print(error ? 'Test262:AsyncTestFailure:' + error.name + ': ' + error.message : 'Test262:AsyncTestComplete');
  }`,
  'harness/throws.js': 'null.key;',
  'harness/lexical.js': 'const shared = 1; // and no line end',
};

const asynchronous = (body) => testFile(body, 'flags: [async]');
const negative = (phase, type, body, more = '') =>
  testFile(body, `negative:\n  phase: ${phase}\n  type: ${type}\n${more}`);
const fails = (words) => expect.stringMatching(new RegExp(`^fail: .*${words}`));
const LATER =
  'function later(turns, action) { Promise.resolve().then(turns ? later.bind(null, turns - 1, action) : action); }';

/** By name, a case and its verdict. */
const CASES = {
  asyncDone: [asynchronous('Promise.resolve().then($DONE);'), 'pass'],
  asyncDoneAtOnce: [asynchronous('$DONE();'), 'pass'],
  asyncManyTurns: [asynchronous(`${LATER} later(1100, $DONE);`), 'pass'],
  asyncStrayRejection: [asynchronous('Promise.reject(1); Promise.resolve().then($DONE);'), 'pass'],
  asyncFailsThenDone: [asynchronous(`${LATER} $DONE(new RangeError('a')); later(3, $DONE);`), 'fail: RangeError: a'],
  asyncDoneThenFails: [
    asynchronous(`${LATER} $DONE(); later(1100, function () { $DONE(new RangeError('b')); });`),
    'fail: RangeError: b',
  ],
  asyncDoneLaterThenFails: [
    asynchronous(`${LATER} later(0, $DONE); later(3, function () { $DONE(new RangeError('b')); });`),
    'fail: RangeError: b',
  ],
  asyncPrintsManyLines: [asynchronous('for (var count = 0; count < 20000; count++) print(""); $DONE();'), 'pass'],
  asyncDoneThenThrows: [asynchronous('$DONE(); throw new RangeError("c");'), 'fail: RangeError: c'],
  asyncNeverDone: [testFile('', 'flags: [async, noStrict]'), fails('it never called \\$DONE')],
  asyncSignInLongerText: [asynchronous('print("not\\nTest262:AsyncTestFailure: a"); $DONE();'), 'pass'],

  parseError: [negative('parse', 'SyntaxError', 'var var;'), 'pass'],
  parseErrorAtEnd: [negative('parse', 'SyntaxError', 'if (true)'), 'pass'],
  parseErrorByOwnDirective: [
    negative('parse', 'SyntaxError', '"use strict"\nwith ({}) {}', 'flags: [noStrict]'),
    'pass',
  ],
  parseErrorComesLate: [
    negative('parse', 'SyntaxError', 'eval("var var");'),
    fails('when parsing, but it came at run time'),
  ],
  runtimeError: [negative('runtime', 'SyntaxError', 'eval("var var");'), 'pass'],
  runtimeErrorComesEarly: [
    negative('runtime', 'SyntaxError', 'var var;'),
    fails('at run time, but it came when parsing'),
  ],
  commentSpeaksOfImport: [testFile('// unlike import("./a.js")\nthrow new RangeError("e");'), 'fail: RangeError: e'],
  nothingThrown: [negative('runtime', 'TypeError', ''), 'fail: expected a TypeError, but nothing was thrown'],
  harnessThrows: [
    negative('runtime', 'TypeError', 'null.key;', 'includes: [throws.js]'),
    fails('the harness file throws.js threw: TypeError'),
  ],
  typeByConstructor: [negative('runtime', 'Odd', 'function Odd() {} throw new Odd();'), 'pass'],
  typeNotByName: [
    negative('runtime', 'TypeError', 'var error = new RangeError("d"); error.name = "TypeError"; throw error;'),
    fails('made by RangeError'),
  ],

  rawHasNoHarness: [testFile('if (typeof assert !== "undefined") throw 1; undeclared = 1;', 'flags: [raw]'), 'pass'],
  harnessScopeIsShared: [testFile('assert.same(shared, 1);', 'includes: [lexical.js]'), 'pass'],
  hostGlobalsAreOrdinary: [
    testFile(
      "['print', '$262'].forEach(function (name) { assert.property($262.global, name, 'writable configurable'); });",
    ),
    'pass',
  ],
  printsMuch: [testFile("var line = 'x'.repeat(1e6); for (var count = 0; count < 20; count++) print(line);"), 'pass'],
  throwsMuch: [
    testFile("throw new Error('x'.repeat(1e7));", 'flags: [noStrict]'),
    `fail: Error: ${'x'.repeat(3993)} [cut here: 9996007 more characters]`,
  ],
};

/** By name, a case that needs a member of `$262` or the like, and what it needs. */
const HOST_CASES = {
  detaches: [
    'var view = new Uint8Array(1); $262.detachArrayBuffer(view.buffer); $262.detachArrayBuffer(view.buffer); assert.same(view[0], undefined);',
    '$262.detachArrayBuffer',
  ],
  evalScriptThrowsInRealm: [
    "assert.throws(SyntaxError, function () { $262.evalScript('var var'); });",
    '$262.evalScript',
  ],
  collects: ['$262.gc();', '$262.gc'],
  hasAgents: [
    `$262.agent.start('$262.agent.receiveBroadcast(function (buffer, id) { $262.agent.report(new Int32Array(buffer)[0] + id); $262.agent.leaving(); })');
    var cells = new Int32Array(new SharedArrayBuffer(4)), report;
    cells[0] = 40;
    $262.agent.broadcast(cells.buffer, 2);
    while ((report = $262.agent.getReport()) === null) $262.agent.sleep(1);
    assert.same(report, '42');`,
    '$262.agent',
  ],
};

const column = (table, index) => Object.fromEntries(Object.entries(table).map(([name, row]) => [name, row[index]]));

export const interpretingSuite = () => miniSuite({ ...column(CASES, 0), ...column(HOST_CASES, 0) }, HARNESS);

/** The right verdicts on a host that lacks these members of `$262`. */
export const rightVerdicts = (lacked = []) => ({
  ...column(CASES, 1),
  ...Object.fromEntries(
    Object.entries(HOST_CASES).map(([name, [, need]]) => [
      name,
      lacked.includes(need) ? `skip: the engine or its host lacks: ${need}` : 'pass',
    ]),
  ),
});
