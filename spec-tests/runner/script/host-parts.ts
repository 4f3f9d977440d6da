// The parts of a script that stand in for a test262 host. They are ES5, and are written to be read
// by whoever gets a bug report. A script has only those that its case needs.

/** An expression. In a module `this` is not the global object, and old engines have no other name for it. */
export const GLOBAL = `typeof globalThis === 'object' ? globalThis : typeof global === 'object' ? global : this`;

export const BASICS = `var isNode = !global.document && !!global.process;
var log = !global.document && typeof print === 'function' ? print : console.log.bind(console);`;

export const EXPOSE = `function expose(name, value) {
  try { Object.defineProperty(global, name, { value: value, writable: true, enumerable: false, configurable: true }); }
  catch (error) { try { global[name] = value; } catch (another) {} }
}`;

export const NODE_MODULE = `function nodeModule(id) {
  if (process.getBuiltinModule) return process.getBuiltinModule(id);
  if (typeof require === 'function') return require(id);
  throw new Error('on this version of Node, give the script a name that ends in .cjs');
}`;

export const OWN_262 = `var shell262 = global.$262;
function own262(member) {
  if (shell262 && member in shell262) return shell262[member];
  throw new Error('the case needs a shell that has its own $262.' + member + ', such as jsc');
}`;

/** `runScript` is the host's way to run text as a script, if it has one that works. */
export const RUN_SCRIPT = `var runScript;
try {
  if (isNode) runScript = nodeModule('vm').runInThisContext;
  else if (!global.document) runScript = global.loadString || global.evaluate || global.std && std.evalScript || global.$262.evalScript.bind(global.$262);
  if (runScript('1') !== 1) runScript = undefined;
} catch (error) { runScript = undefined; }`;

/** It is tried at once, so that a host without realms stops the script and does not fail the case. */
export const NEW_REALM = `function newRealm() {
  var made, run;
  if (isNode) made = nodeModule('vm').createContext(), run = function (text) { return nodeModule('vm').runInContext(text, made); };
  else if (global.document) run = document.documentElement.appendChild(document.createElement('iframe')).contentWindow.eval;
  else if (global.newGlobal) run = newGlobal({ sameCompartmentAs: global }).evaluate;
  else if (global.Realm) run = Realm.eval.bind(Realm, Realm.createAllowCrossRealmAccess());
  else made = own262('createRealm').call(shell262), run = made.evalScript.bind(made);
  if (run('Object') === Object) throw new Error('the case needs a second realm, which this host cannot make');
  // All realms share these, but Node 18 to 22 define them only in the first.
  ['dispose', 'asyncDispose'].forEach(function (name) {
    if (isNode && Symbol[name] && !run('Symbol')[name]) Object.defineProperty(run('Symbol'), name, { value: Symbol[name] });
  });
  return { global: run('this'), evalScript: function (text) { return run(text); } };
}
newRealm();`;

/** Members of `$262`. `own262` gives those of the one that a shell may have. */
export const HOST_MEMBERS: Record<string, string> = {
  createRealm: `function () {
  var realm = newRealm();
  realm.createRealm = $262.createRealm;
  realm.global.$262 = realm;
  realm.global.print = global.print;
  preludes.forEach(function (prelude) { realm.evalScript('(' + prelude.load + ').call(this)'); });
  return realm;
}`,
  evalScript: 'function (text) { return runScript(text); }',
  IsHTMLDDA: `(function () {
  if (global.document) return document.all;
  if (!isNode) return global.createIsHTMLDDA ? createIsHTMLDDA() : own262('IsHTMLDDA');
  nodeModule('v8').setFlagsFromString('--allow-natives-syntax');
  return nodeModule('vm').runInThisContext('%GetUndetectable()');
})()`,
  detachArrayBuffer: `function (buffer) {
  if (buffer.detached) return;
  if (buffer.transfer) buffer.transfer();
  else if (global.detachArrayBuffer) detachArrayBuffer(buffer);
  else if (global.structuredClone) structuredClone(buffer, { transfer: [buffer] });
  else own262('detachArrayBuffer')(buffer);
}`,
  gc: `function () {
  if (global.gc || !isNode) return void (global.gc || global.std && std.gc || own262('gc'))();
  nodeModule('v8').setFlagsFromString('--expose-gc');
  nodeModule('vm').runInNewContext('gc()');
}`,
  agent: "own262('agent')",
  AbstractModuleSource: 'Object.getPrototypeOf(WebAssembly.Module)',
};

/** Object.prototype comes first, since what a case has added there would show in every descriptor. */
export const KEEP_BUILT_INS = `// A case may break built-ins that the host needs in order to print. This gives a function that puts them back.
function keepBuiltIns() {
  var names = Object.getOwnPropertyNames, symbols = Object.getOwnPropertySymbols, define = Object.defineProperty;
  var holders = [Object.prototype, Object, Array.prototype, Array, String.prototype, Function.prototype, RegExp.prototype, JSON, global];
  if ([].keys) holders.push(Object.getPrototypeOf([].keys()), Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
  return holders.reduce(function (restoreOthers, holder) {
    var saved = Object.create(null), keys = holder === global ? ['Object', 'Array', 'String', 'Symbol', 'JSON'] : names(holder).concat(symbols ? symbols(holder) : []);
    keys.forEach(function (key) { saved[key] = Object.getOwnPropertyDescriptor(holder, key); });
    return function () {
      restoreOthers();
      for (var now = holder === global ? [] : names(holder), i = 0; i < now.length; i++) try { if (!(now[i] in saved)) delete holder[now[i]]; } catch (error) {}
      for (i = 0; i < keys.length; i++) try { define(holder, keys[i], saved[keys[i]]); } catch (error) {}
    };
  }, function () {});
}`;

/** While it runs, `theCase.loading` names the prelude or the harness file that would be to blame for an error. */
export const runCase = ({
  keepsBuiltIns,
}: {
  keepsBuiltIns: boolean;
}): string => `var theCase = { loading: '' }, restoreBuiltIns = function () {};
function runCase() {
  preludes.forEach(function (prelude) { theCase.loading = prelude.name; prelude.load.call(global); });
  setUp.call(global, theCase);
  theCase.loading = '';${keepsBuiltIns ? '\n  restoreBuiltIns = keepBuiltIns();' : ''}
  theCase.body.call(global);
}
function describe(error) {
  var start = theCase.loading && theCase.loading + ' threw: ';
  try {
    if (typeof error !== 'object' || !error || !('message' in error)) return start + 'it threw ' + String(error);
    var name = String(error.name || error.constructor.name);
    return start + (name && name + ': ') + String(error.message);
  } catch (another) { return start + 'it threw a value that cannot be shown'; }
}`;
