// The two cases that a runtime module cannot serve. The polyfill then leads the finished file.

import type { Chunk, Compilation, Compiler } from 'webpack';
import { importOf, ownFileName } from '../code/own-file.js';
import { firstStatement } from '../code/prologue.js';
import { isHostModule, isScriptFile } from '../code/specifiers.js';
import type { Script } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';
import { isStylesOnly } from './runtime.js';

/** webpack and Rspack both identify one as in `external module "react"`. */
const LOADED_EARLY = /^external (?:module|module-import|umd2?|amd|amd-require|system) \[?"([^"]*)"/;

/** Some kinds of output load their external packages before their runtime. */
function loadsExternalsEarly({ outputOptions, modules }: Compilation): boolean {
  const isWrapped = outputOptions.enabledLibraryTypes?.some((type) => /^(umd|amd|system)/.test(type));
  if (!outputOptions.module && !isWrapped) return false;
  return [...modules].some((module) => {
    const identifier = module.identifier();
    const request = LOADED_EARLY.exec(identifier)?.[1];
    // A UMD library may name a package once for each module system.
    return request === undefined ? identifier.startsWith('external umd') : !isHostModule(request);
  });
}

/** For some old browserslist targets Rspack's minifier writes `catch {}`, which they cannot parse. */
const wouldBeSpoilt = ({ lowered }: Script, { outputOptions, compiler }: Compilation): boolean =>
  lowered && 'rspack' in compiler && !outputOptions.module;

export const mustLead = (script: Script, compilation: Compilation): boolean =>
  wouldBeSpoilt(script, compilation) || loadsExternalsEarly(compilation);

/** The chunks that can be the first to run in a page, a process or a worker. */
function startsOf(compilation: Compilation): Chunk[] {
  const includesEntries = loadsExternalsEarly(compilation);
  const isStart = (chunk: Chunk): boolean =>
    chunk.hasRuntime() || (includesEntries && compilation.chunkGraph.getNumberOfEntryModules(chunk) > 0);
  return [...compilation.chunks].filter((chunk) => isStart(chunk) && !isStylesOnly(chunk, compilation));
}

/** A script may have any name, but webpack notes of each whether it is a module. */
function isScript(file: string, compilation: Compilation): boolean {
  const { hotModuleReplacement, javascriptModule } = compilation.getAsset(file)?.info ?? {};
  return !hotModuleReplacement && (javascriptModule !== undefined || isScriptFile(file));
}

/** Makes the file a chunk of each entry, so that pages list it and sign it. Rspack lets no plugin add a chunk. */
function addChunk(compilation: Compilation, file: string, starts: Chunk[]): void {
  if (!('addChunk' in compilation)) return;
  const chunk = compilation.addChunk('iterator-exact');
  chunk.id = 'iterator-exact';
  chunk.ids = [chunk.id];
  chunk.files.add(file);
  for (const group of starts.flatMap((start) => [...start.groupsIterable])) {
    if (group.unshiftChunk(chunk)) chunk.addGroup(group);
  }
}

export function leadWith(script: Script, compilation: Compilation, { webpack: { sources } }: Compiler): void {
  const starts = startsOf(compilation);
  const files = starts.flatMap((chunk) => [...chunk.files]).filter((file) => isScript(file, compilation));
  if (!files.length) return;
  const isInModule = Boolean(compilation.outputOptions.module);
  const statement = statementOf(script, { isPasted: !isInModule });
  const ownFile = isInModule && ownFileName(statement, files);
  if (ownFile) {
    const info = { immutable: true, minimized: true, javascriptModule: true };
    compilation.emitAsset(ownFile, new sources.RawSource(statement), info);
    addChunk(compilation, ownFile, starts);
  }
  for (const file of files) {
    compilation.updateAsset(file, (source) => {
      const { at, text } = firstStatement(source.source().toString(), ownFile ? importOf(ownFile, file) : statement);
      const changed = new sources.ReplaceSource(source);
      changed.insert(at, text);
      return changed;
    });
  }
}
