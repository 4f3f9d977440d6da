import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { installed, NAMES } from './project.mjs';
import { openProject, readOverloads, tagOf } from './read-hovers.mjs';

const require = createRequire(import.meta.url);

export const PLUGINS = ['vite', 'rollup', 'esbuild', 'webpack'].map((tool) => `iterator-exact/${tool}`);

/** These read no iterator of the program's. */
const WITHOUT_SOURCE = ['Iterator', 'AsyncIterator', 'install', 'detect', 'load', 'default'];

/** The example, after an import of all that its entry exports. */
export function programOf({ entry, example }) {
  if (PLUGINS.includes(entry)) return `import iteratorExact from '${entry}';\n${example}`;
  if (entry === 'iterator-exact/auto') return `import '${entry}';\n${example}`;
  const names = Object.keys(createRequire(`${installed}/`)(entry));
  return `import { ${names.join(', ')} } from '${entry}';\n${example}`;
}

/** Where `name` is called in a file, as a function or as a method. */
function callsOf(ts, file, name) {
  const positions = [];
  const visit = (node) => {
    const callee = ts.isCallExpression(node) && (node.expression.name ?? node.expression);
    if (callee && callee.getText() === name) positions.push(callee.getStart());
    ts.forEachChild(node, visit);
  };
  visit(file);
  return positions;
}

export function checkHovers(typescript) {
  describe.each(['es2022', 'esnext'])('hovers with lib %s', (lib) => {
    let project, overloads;
    const fileNameOf = (overload) => `example-${overloads.indexOf(overload)}.mts`;
    const where = (isFaulty) => overloads.filter(isFaulty).map(({ entry, name }) => `${entry}: ${name}`);
    const namesIn = (wanted) => overloads.filter(({ entry }) => entry === wanted).map(({ name }) => name);

    beforeAll(() => {
      project = openProject(require(resolve(typescript)), lib);
      overloads = readOverloads(project);
      project.add(Object.fromEntries(overloads.map((overload) => [fileNameOf(overload), programOf(overload)])));
      project.add({ 'esbuild.d.ts': "declare module 'esbuild';" });
    });

    it('are found for every function, pure method and global method', () => {
      const methods = NAMES.map((name) => (name === 'dispose' ? '[Symbol.dispose]' : name));
      // TypeScript's own declaration of `Iterator.from` is the only one.
      const globals = methods.filter((name) => name !== 'from');
      expect(namesIn('iterator-exact/auto')).toEqual(expect.arrayContaining(globals));
      for (const entry of ['iterator-exact', 'iterator-exact/async', 'iterator-exact/install', ...PLUGINS]) {
        const exported = createRequire(`${installed}/`)(entry);
        const names = typeof exported === 'function' ? ['default'] : Object.keys(exported);
        expect(namesIn(entry)).toEqual(expect.arrayContaining(names));
      }
      expect(namesIn('iterator-exact').filter((name) => name === 'reduce')).toHaveLength(3 + 3);
      expect(namesIn('iterator-exact/async').filter((name) => name === 'reduce')).toHaveLength(2 + 2);
    });

    it('say on each overload what it does and when it throws, and have an example', () => {
      expect(where(({ summary, throws, example }) => !summary || !throws || !example)).toEqual([]);
    });

    it('say what each argument and each option means', () => {
      expect(where(({ parameters }) => Object.values(parameters).includes(''))).toEqual([]);
    });

    it('say whether the source is closed', () => {
      expect(where(({ name, summary }) => !WITHOUT_SOURCE.includes(name) && !/\bcloses\b/i.test(summary))).toEqual([]);
    });

    it('have examples that compile', () => {
      const errors = overloads.flatMap((overload) => {
        const path = project.pathOf(fileNameOf(overload));
        return [...project.service.getSyntacticDiagnostics(path), ...project.service.getSemanticDiagnostics(path)].map(
          ({ messageText }) => `${overload.example}\n${project.ts.flattenDiagnosticMessageText(messageText, '\n')}`,
        );
      });
      expect(errors).toEqual([]);
    });

    it('appear over the call in their own example', () => {
      const { ts, service, pathOf } = project;
      const appears = (overload) => {
        const path = pathOf(fileNameOf(overload));
        const name = overload.name === 'default' ? 'iteratorExact' : overload.name;
        return callsOf(ts, service.getProgram().getSourceFile(path), name).some(
          (position) => tagOf(ts, service.getQuickInfoAtPosition(path, position).tags, 'example') === overload.example,
        );
      };
      // A class is not called, and a call by a symbol has no name to hover over.
      const isCalledByName = ({ name }) => /^[a-z]/.test(name);
      expect(where((overload) => isCalledByName(overload) && !appears(overload))).toEqual([]);
    });
  });
}
