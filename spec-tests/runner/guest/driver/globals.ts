// The globals that test262 has a host define: `print` and `$262`.

import type { Host, Realm } from './host.js';

const { create, defineProperty, getPrototypeOf, keys, setPrototypeOf } = Object;
const HostError = Error;
const { transfer } = ArrayBuffer.prototype as { transfer?: () => unknown };
const detachByTransfer = transfer && Function.prototype.call.bind(transfer);

/** Hosts that have it hide it behind WebAssembly.Module. */
const moduleSourceOf = (global: { WebAssembly?: { Module?: object } }): unknown => {
  const parent = global.WebAssembly && global.WebAssembly.Module && getPrototypeOf(global.WebAssembly.Module);
  return parent && parent.name === 'AbstractModuleSource' ? parent : undefined;
};

const lacking = (name: string) => (): never => {
  throw new HostError('this host has no $262.' + name);
};

const tryToDefine = (holder: object, name: string, descriptor: PropertyDescriptor): boolean => {
  try {
    defineProperty(holder, name, setPrototypeOf(descriptor, null));
    return true;
  } catch {
    return false;
  }
};

/** A host may have declared the name with `var`. If it has made it read-only, its own value stays. */
const put = (holder: object, name: string, value: unknown, { enumerable }: { enumerable: boolean }): void => {
  if (!tryToDefine(holder, name, { value, writable: true, enumerable, configurable: true })) {
    tryToDefine(holder, name, { value });
  }
};

/** Gives the realm's `$262`. */
export const defineGlobals = (
  host: Host,
  realm: Realm,
  print: (text: unknown) => void,
  createRealm: () => object,
): object => {
  const { global, IsHTMLDDA, own262 } = realm;
  const collect = host.gc || lacking('gc');
  const detach = host.detachArrayBuffer || detachByTransfer || lacking('detachArrayBuffer');
  const members: Record<string, unknown> = {
    global,
    createRealm,
    evalScript: (source: string) => realm.evalScript(source),
    gc: () => void collect(),
    // Detaching twice is no error, though transferring twice is.
    detachArrayBuffer: (buffer: ArrayBuffer & { detached?: boolean }) => void (buffer.detached || detach(buffer)),
  };
  const AbstractModuleSource = moduleSourceOf(global);
  if (AbstractModuleSource) members.AbstractModuleSource = AbstractModuleSource;
  if (IsHTMLDDA !== undefined) members.IsHTMLDDA = IsHTMLDDA;
  if (host.agent) members.agent = host.agent;

  const $262 = (own262 || create((global as typeof globalThis).Object.prototype)) as Record<string, unknown>;
  const names = keys(members);
  for (let index = 0; index < names.length; index++)
    put($262, names[index], members[names[index]], { enumerable: true });
  if (!host.agent && $262.agent) put($262, 'agent', undefined, { enumerable: true });
  put(global, '$262', $262, { enumerable: false });
  put(global, 'print', print, { enumerable: false });
  return $262;
};
