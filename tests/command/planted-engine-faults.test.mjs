// Faults of engines that CI does not have, planted on a right implementation. The suite must show each.
import { expect, it } from 'vitest';
import { runSuiteOn, script } from '../support/project.mjs';

const TOOLS = `
var P = Iterator.prototype;
var Helper = Object.getPrototypeOf([].keys().take(0));
function wrap(owner, key, body) {
  var original = owner[key];
  owner[key] = { method(...args) { return body(original, this, args); } }.method;
}`;

/** Each has a fault, the case that shows it, what that case says on the real engine, and the code that plants it. */
const FAULTS = [
  [
    'XS reuses one result object',
    'map/result-objects',
    'the count of distinct objects',
    `var results = new WeakMap();
    wrap(Helper, 'next', function (next, helper) {
      if (!results.has(helper)) results.set(helper, {});
      return Object.assign(results.get(helper), next.call(helper));
    });`,
  ],
  [
    'XS closes twice in some, if return throws',
    'some/stop-return-throws',
    'but got ["source.return()", "source.return()"]',
    `wrap(P, 'some', function (some, source, args) {
      try { return some.apply(source, args); } catch (error) {
        try { source.return(); } finally { throw error; }
      }
    });`,
  ],
  [
    'XS leaves the source of flatMap open, if closing the inner iterator throws',
    'flatMap/inner-return-throws',
    'expected ["inner.return()", "source.return()"], but got ["inner.return()"]',
    `wrap(P, 'flatMap', function (flatMap, source, args) {
      return flatMap.apply({ next: source.next.bind(source) }, args);
    });`,
  ],
  [
    'XS swallows an error from return in Symbol.dispose',
    'dispose/return-throws',
    'nothing was thrown',
    `wrap(P, Symbol.dispose, function (dispose, source) { try { dispose.call(source); } catch (error) {} });`,
  ],
  [
    'XS makes a read-only property in the setter of constructor',
    'Iterator/setters-create-own-property',
    'the attributes of constructor: expected "writable enumerable configurable", but got ""',
    `Object.defineProperty(P, 'constructor', { set(value) { Object.defineProperty(this, 'constructor', { value }); } });`,
  ],
  [
    "Hermes V1 says that a helper is running, after its source's return has thrown",
    'map/return-throws',
    'running',
    `var stuck = new WeakSet();
    wrap(Helper, 'return', function (close, helper) {
      try { return close.call(helper); } catch (error) { stuck.add(helper); throw error; }
    });
    wrap(Helper, 'next', function (next, helper) {
      if (stuck.has(helper)) throw new TypeError('the generator is running');
      return next.call(helper);
    });`,
  ],
];

it.each(FAULTS)('%s: %s fails', (_, name, words, plant) => {
  expect(runSuiteOn(`${script};${TOOLS}${plant}`, ['--filter', `test/${name}.js`]).failures).toMatchObject([
    { message: expect.stringContaining(words) },
  ]);
});
