// Turns a method's signature, from polyfill/types/signatures.ts, into its other two forms.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Feature } from '../../polyfill/features.js';

const PATH = 'polyfill/types/signatures.ts';
const source = ts.createSourceFile(PATH, readFileSync(PATH, 'utf8'), ts.ScriptTarget.Latest, true);

interface Overload {
  comment: string;
  typeParameters: string[];
  parameters: string[];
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
        comment: method.getFullText().slice(0, method.getLeadingTriviaWidth()).trim(),
        typeParameters: (method.typeParameters ?? []).map((parameter) => parameter.getText()),
        parameters: method.parameters.map((parameter) => parameter.getText()),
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
    .map(({ comment, typeParameters, parameters, result }) => {
      const generics = angled(feature._isStatic ? typeParameters : ['T', ...typeParameters]);
      // An argument that is itself a value may widen `T`, which `Receiver` would not allow.
      const receiver = parameters.some((parameter) => parameter.endsWith(': T')) ? 'Source' : 'Receiver';
      const all = feature._isStatic ? parameters : [`iterator: ${receiver}<T>`, ...parameters];
      const type = result(feature._isLazy ? (item) => `IteratorHelper<${item}>` : globalIteratorOf);
      return `${comment}\nexport declare function ${feature.name}${generics}(${all.join(', ')}): ${type};`;
    })
    .join('\n');

/** For the inside of `declare global`. */
export function asGlobal(feature: Feature): string {
  const key = feature.name === 'dispose' ? '[Symbol.dispose]' : feature.name;
  const members = overloadsOf(feature).map(
    ({ comment, typeParameters, parameters, result }) =>
      `${comment}\n${key}${angled(typeParameters)}(${parameters.join(', ')}): ${result(globalIteratorOf)};`,
  );
  const owner = feature._isStatic ? 'IteratorConstructor' : 'IteratorObject<T, TReturn, TNext>';
  return `interface ${owner} {\n${members.join('\n')}\n}`;
}

/** The shared types that signatures use. */
export const typeNames = source.statements
  .filter(ts.isImportDeclaration)
  .flatMap(({ importClause }) => (importClause!.namedBindings as ts.NamedImports).elements)
  .map(({ name }) => name.text)
  .concat('IteratorHelper', 'Receiver', 'Source');
