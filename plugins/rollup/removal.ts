// Takes the polyfill, or the import of it, out of a chunk that no other plugin has reworked yet.

import type { AnyNode, Program } from 'acorn';
import type { RenderedChunk } from 'rollup';
import type { Replacement } from '../code/edit.js';
import { relativePath } from '../code/specifiers.js';
import { POLYFILL_ID } from './module.js';

/** The bundler's parser. */
export type Parse = (code: string) => Program;

const replacing = ({ start, end }: AnyNode, text: string, offset = 0): Replacement => ({
  start: start + offset,
  end: end + offset,
  text,
});

/** Leaves the module's function in place, but empty, since the entries call it. */
export function hollowing(code: string, { modules }: RenderedChunk, parse: Parse): Replacement[] {
  const rendered = modules[POLYFILL_ID].code?.trim();
  const offset = rendered ? code.indexOf(rendered) : -1;
  // If it cannot be found, a second copy stays behind. That one finds nothing left to install.
  if (!rendered || offset < 0) return [];
  return parse(rendered).body.flatMap((node) => {
    if (node.type === 'FunctionDeclaration') return [replacing(node.body, '{}', offset)];
    return node.type === 'ExpressionStatement' ? [replacing(node, ';', offset)] : [];
  });
}

/** Puts an empty function in the place of what the chunk imports from `own`. */
export function unlinking(code: string, chunk: RenderedChunk, own: RenderedChunk, parse: Parse): Replacement[] {
  const isOwn = (node: AnyNode | undefined): boolean =>
    node?.type === 'Literal' && node.value === relativePath(chunk.fileName, own.fileName);
  const isRequire = (node: AnyNode | null | undefined): node is AnyNode =>
    node?.type === 'CallExpression' && isOwn(node.arguments[0]);
  const exports = `{ ${own.exports.map((name) => `${name}: function () {}`).join(', ')} }`;

  return parse(code).body.flatMap((node) => {
    if (node.type === 'ImportDeclaration' && isOwn(node.source)) {
      return [replacing(node, node.specifiers.map(({ local }) => `function ${local.name}() {}`).join(' '))];
    }
    if (node.type === 'ExpressionStatement' && isRequire(node.expression)) return [replacing(node, '')];
    if (node.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ init }) => (isRequire(init) ? [replacing(init, exports)] : []));
  });
}
