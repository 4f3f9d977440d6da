// Puts the hovers into a declaration file, in place of the comments that the source has for its own readers.
import { posix } from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import { eagerHovers } from './eager.js';
import { asyncFunction, asyncMethod, globalMethod, pureFunction, pureMethod } from './forms.js';
import { toComment, type Form, type Hovers } from './hover.js';
import { lazyHovers } from './lazy.js';
import { protocolHovers } from './protocol.js';
import { installHovers, pluginHovers } from './setup.js';
import { sourceHovers } from './sources.js';

const hovers: Hovers = { ...lazyHovers, ...eagerHovers, ...sourceHovers, ...protocolHovers, ...installHovers };

/** These describe what users pass in, so their methods are not ours. */
const INPUT_TYPES = ['AsyncSource', 'AsyncWebStream'];

/** The interfaces of what the functions return, which have no helper methods to write an example with. */
const FUNCTION_RESULTS = ['IteratorHelper', 'AsyncIteratorHelper'];

/** The name of the class, interface or type that `node` is part of. */
function ownerOf(node: ts.Node): string {
  const isOwner = (outer: ts.Node): outer is ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
    ts.isClassDeclaration(outer) || ts.isInterfaceDeclaration(outer) || ts.isTypeAliasDeclaration(outer);
  return ts.findAncestor(node, isOwner)?.name?.text ?? '';
}

/** The name under which the table would have a hover for `node`. `[Symbol.dispose]` is under `dispose`. */
function nameOf(node: ts.Node): string | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0].name.getText();
  if (ts.isFunctionDeclaration(node)) return node.name?.text;
  // A mapped type makes this method, so its signature is all that can hold a comment.
  if (ts.isFunctionTypeNode(node) && ownerOf(node) === 'AsyncDisposeMethod') return 'asyncDispose';
  if (!ts.isMethodSignature(node) && !ts.isMethodDeclaration(node)) return undefined;
  const key = ts.isComputedPropertyName(node.name) ? node.name.expression : node.name;
  return (ts.isPropertyAccessExpression(key) ? key.name : key).getText();
}

function formOf(module: string, node: ts.Node): Form {
  if (module.startsWith('globals/')) return globalMethod;
  const usesFunctions = ts.isFunctionDeclaration(node) || FUNCTION_RESULTS.includes(ownerOf(node));
  if (module.startsWith('polyfill/async/')) return usesFunctions ? asyncFunction : asyncMethod;
  return usesFunctions ? pureFunction : pureMethod;
}

const isGuard = ({ type }: ts.ParameterDeclaration): boolean =>
  type !== undefined &&
  (ts.isFunctionTypeNode(type)
    ? ts.isTypePredicateNode(type.type)
    : ts.isTypeReferenceNode(type) && type.typeName.getText().endsWith('Guard'));

function commentFor(module: string, node: ts.Node): string[] | undefined {
  const name = nameOf(node);
  if (!name || INPUT_TYPES.includes(ownerOf(node))) return undefined;
  const isPlugin = module.startsWith('plugins/entries/') && ts.isFunctionDeclaration(node);
  const describe = isPlugin ? pluginHovers[posix.basename(module)] : hovers[name];
  if (!describe) return undefined;

  const form = formOf(module, node);
  const parameters = ts.isFunctionLike(node) ? [...node.parameters] : [];
  const takesSource = ts.isFunctionDeclaration(node) && !isPlugin && !(name in sourceHovers || name in installHovers);
  const receiver = takesSource ? [form.receiver!] : [];
  const hover = describe(form, {
    argumentCount: parameters.length - receiver.length,
    narrows: parameters.some(isGuard),
  });
  return toComment(
    { ...hover, parameters: [...receiver, ...(hover.parameters ?? [])] },
    parameters.map((parameter) => parameter.name.getText()),
  );
}

/** `module` is the file's path in dist/types. What has no text is left as it is, for the tests to find. */
export function withHovers(module: string, text: string): string {
  const file = ts.createSourceFile(`${module}.d.ts`, text, ts.ScriptTarget.Latest, true);
  const edited = new MagicString(text);
  const visit = (node: ts.Node): void => {
    const comment = commentFor(module, node);
    if (!comment) return void ts.forEachChild(node, visit);
    const indent = ts.isSourceFile(node.parent) ? '' : '    ';
    // A doc comment counts only if a line ends between it and the code before.
    const lines = [...(node.pos ? [''] : []), ...[...comment, ''].map((line) => indent + line)];
    edited.remove(node.pos, node.getStart()).appendLeft(node.getStart(), lines.join('\n'));
  };
  visit(file);
  return edited.toString();
}
