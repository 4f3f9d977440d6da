// Cuts a bundle of the polyfill into its top-level declarations, so that a plugin can take only those that it needs.
// plugins/polyfill/script.ts reads the result.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** The declarations of a statement, each with the text that makes it a statement of its own. */
function declarationsOf(statement, code) {
  const textOf = ({ start, end }) => code.slice(start, end);
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.map((node) => ({ node, code: `${statement.kind} ${textOf(node)};` }));
  }
  if (/^(Function|Class)Declaration$/.test(statement.type)) return [{ node: statement, code: textOf(statement) }];
  if (statement.type === 'ExportNamedDeclaration' && !statement.declaration) return [];
  throw new Error(`The polyfill may only declare things at its top level, but it has: ${textOf(statement)}`);
}

function partsOf(code) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const { scopes } = analyze(program, { ecmaVersion: 2022, sourceType: 'module' });
  const references = scopes.flatMap((scope) => scope.references);
  // A reference to a parameter or a local variable is none of our business.
  const outer = references.filter(({ resolved }) => !resolved || resolved.scope.type === 'module');
  return program.body
    .flatMap((statement) => declarationsOf(statement, code))
    .map(({ node, code }) => {
      const inside = outer.filter(({ identifier }) => identifier.start > node.id.start && identifier.end <= node.end);
      if (!node.id.name) throw new Error(`The polyfill may not destructure at its top level, but it has: ${code}`);
      return { name: node.id.name, uses: [...new Set(inside.map(({ identifier }) => identifier.name))], code };
    });
}

/** A Rollup plugin that writes the parts in place of the bundle. Each export must be declared under its own name. */
export const asParts = () => ({
  name: 'as-parts',
  generateBundle(_, bundle) {
    for (const { fileName, code, exports } of Object.values(bundle)) {
      const parts = partsOf(code);
      const renamed = exports.filter((exported) => !parts.some(({ name }) => name === exported));
      if (renamed.length) this.error(`These exports were renamed: ${renamed.join(', ')}`);
      delete bundle[fileName];
      this.emitFile({ type: 'asset', fileName: fileName.replace(/\.js$/, '.json'), source: JSON.stringify(parts) });
    }
  },
});
