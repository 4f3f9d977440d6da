// Holds the runner's imports to one direction.

/** A folder may import from the rows below its own. */
const LAYERS = [
  ['entries'],
  ['commands'],
  ['reporters', 'lists', 'repro', 'targets'],
  ['results'],
  ['preludes'],
  ['engines', 'suite'],
  ['system'],
  ['protocol'],
];

const importsOf = (folder, allowed, ...patterns) => ({
  files: [`spec-tests/runner/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(?!(\\.\\.|${[...allowed, 'polyfill'].join('|')})/)`,
            message: `${folder}/ may import only from: ${[...allowed, 'the polyfill'].join(', ')}.`,
          },
          ...patterns,
        ],
      },
    ],
  },
});

const NO_MODULES = { regex: '^[^.]', allowTypeImports: true, message: 'This code runs in engines that are not Node.' };

export const commandRules = [
  ...LAYERS.slice(0, -1).flatMap((row, index) =>
    row.map((folder) => importsOf(folder, LAYERS.slice(index + 1).flat())),
  ),
  importsOf('protocol', [], NO_MODULES),
  // The command never imports guest/. It sends those scripts into engines as text.
  importsOf('guest', ['protocol'], NO_MODULES),
  importsOf('guest/hosts', ['driver', 'protocol'], NO_MODULES),
];
