import { types, type NodePath } from '@babel/core';
import type { Plugin } from 'rollup';
import { rewrite } from './plugins.js';

type Reach = 'marked' | 'all';
type Call = NodePath<types.CallExpression>;

/** The longest arrow, in characters, that is inlined without a mark. */
const SMALL = 150;

/** The declaration of the function that `call` names, if that is a constant arrow of one plain expression. */
function inlinable(call: Call, reach: Reach): NodePath<types.ArrowFunctionExpression> | undefined {
  const { callee } = call.node;
  const binding = types.isIdentifier(callee) && call.scope.getBinding(callee.name);
  if (!binding || !binding.constant || !binding.path.isVariableDeclarator()) return undefined;
  const arrow = binding.path.get('init');
  if (!arrow.isArrowFunctionExpression() || arrow.isAncestor(call)) return undefined;
  const { body, params, start, end } = arrow.node;
  let isPlain = types.isExpression(body) && params.every((parameter) => types.isIdentifier(parameter));
  types.traverseFast(body, (node) => {
    isPlain &&= !types.isFunction(node) && !types.isAssignmentExpression(node) && !types.isObjectExpression(node);
  });
  const isMarked = binding.path.parent.leadingComments?.at(-1)?.value.includes('@inline');
  return isPlain && (isMarked || (reach === 'all' && end! - start! <= SMALL)) ? arrow : undefined;
}

/** Only such an argument can be repeated, or moved, with no change of meaning. */
function isStable(call: Call, node: types.Node): boolean {
  const binding = types.isIdentifier(node) && call.scope.getBinding(node.name);
  if (!binding) return types.isStringLiteral(node);
  const home = binding.scope.getFunctionParent();
  const isLocal = home === call.scope.getFunctionParent();
  return binding.constantViolations.every(({ scope }) => isLocal && scope.getFunctionParent() === home);
}

/** In `(value) => value === OTHER`, the argument is evaluated once and first, so it can be anything. */
const isOneComparison = ({ params, body }: types.ArrowFunctionExpression): boolean =>
  params.length === 1 &&
  types.isBinaryExpression(body) &&
  types.isNodesEquivalent(body.left, params[0]) &&
  types.isIdentifier(body.right) &&
  !types.isNodesEquivalent(body.right, params[0]);

function substitute(call: Call, arrow: NodePath<types.ArrowFunctionExpression>): void {
  const given = call.node.arguments;
  const parameters = arrow.node.params.map((parameter) => (parameter as types.Identifier).name);
  if (given.length !== parameters.length) return;
  if (!isOneComparison(arrow.node) && !given.every((node) => isStable(call, node))) return;

  const wrapper = types.expressionStatement(types.cloneNode(arrow.node.body as types.Expression));
  const uses: [node: types.Node, argument: types.Node][] = [];
  let isShadowed = false;
  types.traverse(wrapper, (node, ancestors) => {
    if (!types.isIdentifier(node) || !types.isReferenced(node, ancestors.at(-1)!.node)) return;
    const position = parameters.indexOf(node.name);
    if (position >= 0) uses.push([node, given[position]]);
    else isShadowed ||= call.scope.getBinding(node.name) !== arrow.scope.getBinding(node.name);
  });
  if (isShadowed) return;
  for (const [node, argument] of uses) Object.assign(node, types.cloneNode(argument));
  call.replaceWith(wrapper.expression);
}

/**
 * Puts the bodies of one-expression arrows in place of their calls: those marked `@inline`, or, where
 * size matters less, all small ones. An interpreter such as Hermes pays for every call, and every
 * frame shortens the longest chain that the stack holds.
 */
export const inline = (reach: Reach): Plugin =>
  rewrite({
    visitor: {
      CallExpression(call) {
        const arrow = inlinable(call, reach);
        if (arrow) substitute(call, arrow);
      },
    },
  });
