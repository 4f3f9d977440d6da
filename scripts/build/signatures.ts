// Turns a method's signature, from polyfill/types/signatures.ts, into its other forms.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Feature } from '../../polyfill/features.js';

const PATH = 'polyfill/types/signatures.ts';
const source = ts.createSourceFile(PATH, readFileSync(PATH, 'utf8'), ts.ScriptTarget.Latest, true);

interface Overload {
  typeParameters: string[];
  parameters: readonly ts.ParameterDeclaration[];
  /** The result's type, with an iterator of `T` written as `iteratorOf(T)`. */
  result(iteratorOf: (item: string) => string): string;
}

function overloadsOf({ name }: Feature): Overload[] {
  const overloads = source.statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ members }) => members.filter(ts.isMethodSignature))
    .filter((method) => method.name.getText() === name)
    .map((method): Overload => {
      const type = method.type!;
      const item = ts.isTypeReferenceNode(type) && type.typeName.getText() === 'PureIterator' && type.typeArguments![0];
      return {
        typeParameters: (method.typeParameters ?? []).map((parameter) => parameter.getText()),
        parameters: method.parameters,
        result: (iteratorOf) => (item ? iteratorOf(item.getText()) : type.getText()),
      };
    });
  if (!overloads.length) throw new Error(`${name} has no signature in ${PATH}`);
  return overloads;
}

const angled = (names: string[]): string => (names.length ? `<${names.join(', ')}>` : '');
const globalIteratorOf = (item: string): string => `IteratorObject<${item}, undefined, unknown>`;

/** Receiver first. */
export const asFunction = (feature: Feature): string =>
  overloadsOf(feature)
    .map(({ typeParameters, parameters: declared, result }) => {
      const parameters = declared.map((parameter) => parameter.getText());
      const generics = angled(feature._isStatic ? typeParameters : ['T', ...typeParameters]);
      // An argument that is itself a value may widen `T`, which `Receiver` would not allow.
      const receiver = parameters.some((parameter) => parameter.endsWith(': T')) ? 'Source' : 'Receiver';
      const all = feature._isStatic ? parameters : [`iterator: ${receiver}<T>`, ...parameters];
      const type = result(feature._isLazy ? (item) => `IteratorHelper<${item}>` : globalIteratorOf);
      return `export declare function ${feature.name}${generics}(${all.join(', ')}): ${type};`;
    })
    .join('\n');

/**
 * A method that TypeScript declares too must have the very same type, and must not bring our names into what
 * a program infers. So there our aliases are written out, and a string passes for an iterable.
 */
const WRITTEN_OUT: Record<string, ((...types: string[]) => string) | undefined> = {
  Callback: (item, result) => {
    const returned =
      result === 'Flattenable<U>' ? 'Iterator<U, unknown, undefined> | Iterable<U, unknown, undefined>' : result;
    return `(value: ${item}, index: number) => ${returned}`;
  },
  Guard: (item, narrowed) => `(value: ${item}, index: number) => value is ${narrowed}`,
  Reducer: (item, total) => `(total: ${total}, value: ${item}, index: number) => ${total}`,
};

function globalParameter(parameter: ts.ParameterDeclaration): string {
  const type = parameter.type!;
  const writeOut = ts.isTypeReferenceNode(type) && WRITTEN_OUT[type.typeName.getText()];
  if (!writeOut) return parameter.getText();
  return `${parameter.name.getText()}: ${writeOut(...type.typeArguments!.map((argument) => argument.getText()))}`;
}

/** One line for each overload, for the inside of a global interface. */
export function asGlobalMembers(feature: Feature): string[] {
  const key = feature.name === 'dispose' ? '[Symbol.dispose]' : feature.name;
  return overloadsOf(feature).map(
    ({ typeParameters, parameters, result }) =>
      `${key}${angled(typeParameters)}(${parameters.map(globalParameter).join(', ')}): ${result(globalIteratorOf)};`,
  );
}

/** The shared types that signatures use. */
export const typeNames = source.statements
  .filter(ts.isImportDeclaration)
  .flatMap(({ importClause }) => (importClause!.namedBindings as ts.NamedImports).elements)
  .map(({ name }) => name.text)
  .concat('IteratorHelper', 'Receiver', 'Source');
