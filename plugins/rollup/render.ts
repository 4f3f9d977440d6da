// The hooks that make the changes of placement.ts.

import type { NormalizedOutputOptions, Plugin, PluginContext, RenderedChunk } from 'rollup';
import { edit } from '../code/edit.js';
import { importOf, ownFileName, requireOf } from '../code/own-file.js';
import { isHostModule } from '../code/specifiers.js';
import { hasModuleSyntax, mayUseHelpers } from '../code/tokens.js';
import { scriptFor } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';
import type { Build } from './build.js';
import { updateImports, type ImportChange } from './bundle.js';
import { isProgram } from './entries.js';
import { changesFor, isPolyfillChunk, type Changes } from './placement.js';
import { hollowing, unlinking, type Parse } from './removal.js';

/** What the chunks of one output share. */
interface Output {
  changes: Map<string, Changes>;
  lowered: boolean;
  ownFile?: string;
  importChanges: ImportChange[];
}

/** An output may keep its JSX. Rollup reads the first option, and Rolldown the second. */
const WITH_JSX = { jsx: true, lang: 'jsx' };

type Chunks = Record<string, RenderedChunk>;

function outputOf(build: Build, context: PluginContext, chunks: RenderedChunk[], format: string): Output {
  const { isLegacy, pageNeedsChunk } = build.settingOf(context);
  const hasOldTarget = build.hasOldTarget(context);
  const hasWrongBuild = chunks.some(isLegacy) || (build.importsLowered && !hasOldTarget);
  const changes = changesFor({
    chunks,
    format,
    replacesModule: hasWrongBuild || build.defersModules,
    pageNeedsChunk,
    isProgram: ({ facadeModuleId: id }) => id !== null && isProgram(id, context.getModuleInfo(id)?.code ?? ''),
  });
  return { changes, lowered: hasOldTarget || hasWrongBuild, importChanges: [] };
}

/** Whether a finished chunk starts by loading others. Babel may have turned an ES chunk into a script. */
const hasHoistedImports = (code: string, chunk: RenderedChunk, { unlink }: Changes, format: string): boolean =>
  format === 'es' &&
  !isPolyfillChunk(chunk) &&
  chunk.imports.some((file) => file !== unlink?.fileName && !isHostModule(file)) &&
  hasModuleSyntax(code);

/** Code is taken out, and imports are added, before other plugins rework a chunk. Code is put on top after them. */
export function renderHooks(build: Build): Record<'early' | 'late', Pick<Plugin, 'renderChunk' | 'generateBundle'>> {
  const outputs = new WeakMap<Chunks, Output>();
  // Outputs may be rendered at the same time, and `generateBundle` knows one only by its options.
  const latest = new WeakMap<NormalizedOutputOptions, Output>();
  function outputFor(context: PluginContext, chunks: Chunks, options: NormalizedOutputOptions): Output {
    const output = outputs.get(chunks) ?? outputOf(build, context, Object.values(chunks), options.format);
    outputs.set(chunks, output);
    latest.set(options, output);
    return output;
  }

  const early: Plugin['renderChunk'] = {
    order: 'pre',
    handler(code, chunk, options, { chunks }) {
      const { changes, importChanges } = outputFor(this, chunks, options);
      const importer = chunk.fileName;
      const { hollow, unlink, link, linkIfUsed } = changes.get(importer) ?? {};
      const parse = ((text) => this.parse(text, WITH_JSX) as unknown) as Parse;
      const unlinks = unlink ? unlinking(code, chunk, unlink, parse) : [];
      if (unlink && unlinks.length) importChanges.push({ importer, file: unlink.fileName, isAdded: false });
      const replacements = hollow ? hollowing(code, chunk, parse) : unlinks;
      const linked = linkIfUsed && mayUseHelpers(code) ? linkIfUsed : link;
      if (linked) importChanges.push({ importer, file: linked.fileName, isAdded: true });
      const first = linked && (options.format === 'es' ? importOf : requireOf)(linked.fileName, chunk.fileName);
      return first || replacements.length
        ? edit(code, { first, replacements, withMap: Boolean(options.sourcemap) })
        : null;
    },
  };

  const late: Plugin['renderChunk'] = {
    order: 'post',
    handler(code, chunk, options, { chunks }) {
      const output = outputFor(this, chunks, options);
      const changes = output.changes.get(chunk.fileName);
      if (!changes?.lead) return null;
      const script = scriptFor(build.plan, output);
      const isInModule = options.format === 'es';
      const withMap = Boolean(options.sourcemap);
      if (!hasHoistedImports(code, chunk, changes, options.format)) {
        return edit(code, { first: statementOf(script, { isInModule, isPasted: true }), withMap });
      }
      if (!output.ownFile) {
        const statement = statementOf(script, { isInModule });
        output.ownFile = ownFileName(statement, Object.keys(chunks));
        this.emitFile({ type: 'prebuilt-chunk', fileName: output.ownFile, code: statement });
      }
      output.importChanges.push({ importer: chunk.fileName, file: output.ownFile, isAdded: true });
      return edit(code, { first: importOf(output.ownFile, chunk.fileName), withMap });
    },
  };

  const generateBundle: Plugin['generateBundle'] = {
    order: 'pre',
    handler: (options, bundle) => updateImports(bundle, latest.get(options)?.importChanges ?? []),
  };

  return { early: { renderChunk: early, generateBundle }, late: { renderChunk: late } };
}
