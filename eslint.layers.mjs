// Holds imports to one direction. A file may import from its own part, and from the rows below its own.
import { dirname, relative, resolve } from 'node:path';

const under = (root, rows) => rows.map((row) => row.map((part) => `${root}/${part}`));

const LAYERS = [
  ...under('polyfill', [['entries']]),
  ...under('polyfill/async', [['class'], ['methods'], ['objects'], ['operations'], ['intrinsics', 'types']]),
  ...under('polyfill', [
    ['install', 'pure'],
    ['detect', 'methods'],
    ['objects'],
    ['operations'],
    ['features'],
    ['intrinsics', 'types'],
  ]),
];

function placeOf(file) {
  const path = relative(import.meta.dirname, file).replaceAll('\\', '/');
  const holds = (part) => path.startsWith(`${part}/`) || path.startsWith(`${part}.`);
  const row = LAYERS.findIndex((parts) => parts.some(holds));
  return { row, part: LAYERS[row]?.find(holds) };
}

const oneDirection = {
  create(context) {
    const own = placeOf(context.filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const other = placeOf(resolve(dirname(context.filename), source.value));
      if (other.part !== own.part && other.row <= own.row) {
        context.report({ node: source, message: `${own.part} may not import from ${other.part ?? source.value}.` });
      }
    };
    return {
      Program: (node) =>
        own.part || context.report({ node, message: 'This file is in no layer of eslint.layers.mjs.' }),
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

export const layers = {
  files: ['polyfill/**/*.ts'],
  plugins: { layers: { rules: { 'one-direction': oneDirection } } },
  rules: { 'layers/one-direction': 'error' },
};
