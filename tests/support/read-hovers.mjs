// Reads the hovers of the installed package through TypeScript's language service.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { folderWith, installed, writeFiles } from './project.mjs';

const ENTRIES = readdirSync(join(installed, 'dist/cjs'), { recursive: true })
  .filter((file) => file.endsWith('.d.ts'))
  .map((file) => file.slice(0, -'.d.ts'.length).replaceAll(sep, '/'))
  .map((name) => (name === 'index' ? 'iterator-exact' : `iterator-exact/${name}`))
  .sort();

/** What the installing entries add methods to. */
const GLOBALS = `import 'iterator-exact/auto';
export const GlobalIterator = Iterator;
export const ofArray = [1].values(), ofMap = new Map().keys(), ofSet = new Set().keys();
export const ofString = ''[Symbol.iterator](), ofMatches = ''.matchAll(/a/g), ofGenerator = (function* () {})();`;

const IMPORTS = ENTRIES.map((entry) => `import '${entry}';`).join('\n');

/** A project that imports every entry, as ESM and as CommonJS, and to which files can be added. */
export function openProject(ts, lib) {
  const files = { 'entries.mts': IMPORTS, 'entries.cts': IMPORTS, 'globals.mts': GLOBALS };
  const folder = folderWith(files);
  const settings = { strict: true, types: [], target: 'es2022', module: 'nodenext', lib: [lib] };
  const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => Object.keys(files).map((name) => join(folder, name)),
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) =>
      ts.sys.fileExists(path) ? ts.ScriptSnapshot.fromString(ts.sys.readFile(path)) : undefined,
  });
  const add = (added) => writeFiles(folder, Object.assign(files, added));
  return { ts, service, add, pathOf: (name) => join(folder, name) };
}

const isOurs = (declaration) => declaration?.getSourceFile().fileName.includes('/node_modules/iterator-exact/');

/** The text of a tag, or nothing. */
export const tagOf = (ts, tags = [], name) => ts.displayPartsToString(tags.find((tag) => tag.name === name)?.text);

/**
 * Every overload that we declare and that a program can reach: from an export or a built-in iterator, through
 * members, instances and the iterators that calls return. Each comes once, under the first entry that leads to it.
 */
export function readOverloads({ ts, service, pathOf }) {
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const found = new Map();
  const seen = new Set();
  const text = (documented) => ts.displayPartsToString(documented.getDocumentationComment(checker));

  const optionsIn = (parameter) =>
    parameter.name === 'options'
      ? checker
          .getTypeOfSymbol(parameter)
          .getNonNullableType()
          .getProperties()
          .filter(({ valueDeclaration }) => isOurs(valueDeclaration))
      : [];

  function hoverOf(entry, name, documented, parameters = []) {
    const tags = documented.getJsDocTags(checker);
    const described = [...parameters, ...parameters.flatMap(optionsIn)];
    return {
      entry,
      name,
      summary: text(documented),
      parameters: Object.fromEntries(described.map((symbol) => [symbol.name, text(symbol)])),
      throws: tagOf(ts, tags, 'throws'),
      example: tagOf(ts, tags, 'example'),
    };
  }

  function visitValue(entry, name, symbol) {
    const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
    for (const signature of type.getCallSignatures()) {
      const { declaration } = signature;
      if (!isOurs(declaration) || found.has(declaration)) continue;
      found.set(declaration, hoverOf(entry, name, signature, signature.parameters));
      visitIterator(entry, signature.getReturnType());
    }
    const [constructor] = type.getConstructSignatures();
    if (!constructor) return visitIterator(entry, type);
    if (isOurs(symbol.valueDeclaration)) found.set(symbol, hoverOf(entry, name, symbol));
    visitMembers(entry, type);
    visitIterator(entry, constructor.getReturnType());
  }

  function visitIterator(entry, type) {
    if (type.getProperty('next')) visitMembers(entry, type);
  }

  function visitMembers(entry, type) {
    const generic = type.target ?? type;
    if (seen.has(generic)) return;
    seen.add(generic);
    for (const member of type.getProperties()) visitValue(entry, checker.symbolToString(member), member);
  }

  function visitModule(entry, module) {
    // A CommonJS plugin is its module.
    const whole = module.exports.get('export=');
    for (const exported of whole ? [whole] : checker.getExportsOfModule(module)) {
      if (exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)) continue;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Value) visitValue(entry, exported.name, symbol);
    }
  }

  const fileOf = (name) => program.getSourceFile(pathOf(name));
  visitModule('iterator-exact/auto', checker.getSymbolAtLocation(fileOf('globals.mts')));
  for (const { moduleSpecifier } of ['entries.mts', 'entries.cts'].flatMap((name) => fileOf(name).statements)) {
    visitModule(moduleSpecifier.text, checker.getSymbolAtLocation(moduleSpecifier));
  }
  return [...found.values()];
}
