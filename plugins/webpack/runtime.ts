// The polyfill as a runtime module. webpack runs those before any other module, in workers and child builds too,
// and gives them to no loader.

import type { Chunk, Compilation, Compiler, Module } from 'webpack';
import { isStyleFile } from '../code/specifiers.js';
import { mayDeclare } from '../code/tokens.js';
import type { Script } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';

/** The script that webpack leaves for such an entry runs nothing. */
export function isStylesOnly({ name }: Chunk, { options: { entry } }: Compilation): boolean {
  if (!name || typeof entry === 'function') return false;
  const isShared = Object.values(entry).some(({ dependOn }) => dependOn?.includes(name));
  return !isShared && (entry[name]?.import?.every(isStyleFile) ?? false);
}

/** An entry's code may share the runtime's scope, and hide a built-in there with a `Symbol` or `Reflect` of its own. */
function mayHide(builtIns: string[], chunk: Chunk, { chunkGraph }: Compilation): boolean {
  const entries = [...chunkGraph.getChunkEntryModulesIterable(chunk)] as (Module & { modules?: Module[] })[];
  return entries
    .flatMap((entry) => entry.modules ?? [entry])
    .map((module) => module.originalSource()?.source().toString())
    .some((code) => code === undefined || mayDeclare(code, builtIns));
}

export function addRuntimeModule(script: Script, chunk: Chunk, compilation: Compilation, { webpack }: Compiler): void {
  const isInModule = Boolean(compilation.outputOptions.module);
  const code = statementOf(script, { isInModule, isPasted: mayHide(script.builtIns, chunk, compilation) });
  class PolyfillModule extends webpack.RuntimeModule {
    override generate(): string {
      return code;
    }

    /** The code declares nothing, so it needs no function around it. */
    override shouldIsolate(): boolean {
      return false;
    }
  }
  compilation.addRuntimeModule(chunk, new PolyfillModule('iterator-exact', webpack.RuntimeModule.STAGE_NORMAL));
}
