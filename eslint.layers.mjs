// Holds imports to one direction. A file may import from its own part, and from the rows below it in a stack.
import { dirname, relative, resolve } from 'node:path';

const under = (root, ...rows) => rows.map((row) => row.split(' ').map((part) => `${root}/${part}`));

const SYNC = under(
  'polyfill',
  'install pure',
  'detect methods',
  'objects',
  'operations',
  'features',
  'intrinsics types',
);
const ASYNC = under('polyfill/async', 'class', 'methods', 'objects sources', 'operations', 'intrinsics types');
const RUNNER = 'spec-tests/runner';

const STACKS = [
  [['polyfill/entries'], ...ASYNC, ...SYNC],
  [
    ...under(
      RUNNER,
      'entries',
      'commands',
      'reporters lists repro',
      'results',
      'preludes',
      'engines suite',
      'script',
      'system',
      'views',
      'causes',
      'protocol',
    ),
    ['toolchain'],
    ...SYNC,
  ],
  // The command never imports these. It sends them into engines as text.
  [...under(RUNNER, 'guest', 'guest/hosts', 'guest/driver', 'views', 'causes', 'protocol'), ...SYNC],
  [...under('plugins', 'entries', 'vite', 'rollup esbuild webpack', 'code polyfill'), ['toolchain'], ...SYNC],
];

const PARTS = STACKS.flat(2).sort((a, b) => b.length - a.length);

function partOf(file) {
  const path = relative(import.meta.dirname, file).replaceAll('\\', '/');
  return PARTS.find((part) => path.startsWith(`${part}/`) || path.startsWith(`${part}.`));
}

const isAbove = (upper, lower) =>
  STACKS.some((stack) => {
    const [from, to] = [upper, lower].map((part) => stack.findIndex((row) => row.includes(part)));
    return from >= 0 && to > from;
  });

const oneDirection = {
  create(context) {
    const own = partOf(context.filename);
    return {
      Program: (node) => own || context.report({ node, message: 'This file is in no layer of eslint.layers.mjs.' }),
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
        if (!source?.value?.startsWith('.')) return;
        const other = partOf(resolve(dirname(context.filename), source.value));
        if (other === own || isAbove(own, other)) return;
        context.report({ node: source, message: `${own} may not import from ${other ?? source.value}.` });
      },
    };
  },
};

export const layers = [
  {
    files: ['polyfill/**/*.ts', 'plugins/**/*.ts', 'toolchain/**/*.ts', `${RUNNER}/**/*.ts`],
    plugins: { layers: { rules: { 'one-direction': oneDirection } } },
    rules: { 'layers/one-direction': 'error' },
  },
  {
    files: ['polyfill/**/*.ts', `${RUNNER}/{guest,views,causes,protocol}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^[^.]', allowTypeImports: true, message: 'This code runs in engines that are not Node.' },
          ],
        },
      ],
    },
  },
];
