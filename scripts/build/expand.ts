// Inlining of whole function bodies, for the lowered build. It has no size budget, and Hermes, which
// interprets, pays for every call.
import { types, type NodePath, type PluginObj } from '@babel/core';

type Arrow = NodePath<types.ArrowFunctionExpression>;
type Scope = NodePath['scope'];

/** Makes the statement that does with a value what the caller's statement did with the call's. */
type Use = (value: types.Expression) => types.Statement;

const nothing = (): types.Expression => types.unaryExpression('void', types.numericLiteral(0));

const declare = (target: types.Node, value: types.Expression): types.Statement =>
  types.variableDeclaration('var', [types.variableDeclarator(types.cloneNode(target as types.Identifier), value)]);

/** The arrow that `call` names, if it is marked `@hot`. */
function hotArrow(call: types.CallExpression, scope: Scope): Arrow | undefined {
  const declarator = types.isIdentifier(call.callee) ? scope.getBinding(call.callee.name)?.path : undefined;
  if (!declarator?.parent.leadingComments?.at(-1)?.value.includes('@hot')) return undefined;
  return declarator.get('init') as Arrow;
}

/** What the arrow's own variables are called in the caller. A constant argument stands for its parameter. */
function namesFor(call: types.CallExpression, arrow: Arrow, scope: Scope): Map<string, string> {
  return new Map(
    Object.entries(arrow.scope.bindings).map(([name, { constant, identifier }]) => {
      const argument = call.arguments[arrow.node.params.indexOf(identifier)];
      const isShared = constant && types.isIdentifier(argument) && scope.getBinding(argument.name)?.constant;
      return [name, isShared ? argument.name : scope.generateUid(name)];
    }),
  );
}

/** A copy of `arrow` that can stand in `scope`, with its own variables renamed. */
function copyFor(scope: Scope, arrow: Arrow, own: Map<string, string>): types.ArrowFunctionExpression {
  const copy = types.cloneNode(arrow.node);
  types.traverse(copy, (node, ancestors) => {
    if (node === copy) return;
    if (types.isFunction(node) || types.isThisExpression(node) || types.isAssignmentPattern(node)) {
      throw arrow.buildCodeFrameError('A @hot arrow cannot have an inner function, `this` or a default value');
    }
    if (types.isVariableDeclarator(node)) node.init ??= nothing();
    if (types.isObjectProperty(node)) node.shorthand = false;
    const { key, node: parent } = ancestors.at(-1)!;
    const isPropertyName = (key === 'key' || key === 'property') && !(parent as types.MemberExpression).computed;
    if (!types.isIdentifier(node) || isPropertyName) return;
    const outer = arrow.scope.getBinding(node.name);
    if (own.has(node.name)) node.name = own.get(node.name)!;
    else if (outer !== scope.getBinding(node.name)) {
      throw arrow.buildCodeFrameError(`A caller of this @hot arrow shadows ${node.name}`);
    }
  });
  return copy;
}

function expandCall(call: types.CallExpression, arrow: Arrow, use: Use, scope: Scope): types.Statement {
  const { params, body } = copyFor(scope, arrow, namesFor(call, arrow, scope));
  const given = params.flatMap((target, index) => {
    const argument = (call.arguments[index] as types.Expression | undefined) ?? nothing();
    return types.isNodesEquivalent(target, argument) ? [] : declare(target, argument);
  });
  if (types.isExpression(body)) return types.blockStatement([...given, use(body)]);

  const label = scope.generateUidIdentifier('call');
  const fallsOff = !types.isReturnStatement(body.body.at(-1));
  types.traverse(body, {
    exit(node) {
      if (!types.isReturnStatement(node)) return;
      const leave = [use(node.argument ?? nothing()), types.breakStatement(types.cloneNode(label))];
      Object.assign(node, types.blockStatement(leave));
    },
  });
  if (fallsOff) body.body.push(use(nothing()));
  return types.blockStatement([...given, types.labeledStatement(label, body)]);
}

/** Statements for `use(value)`, if `value` is a hot call, or chooses between values of which one is. */
function expand(value: types.Node | null | undefined, use: Use, scope: Scope): types.Statement | undefined {
  if (types.isConditionalExpression(value)) {
    const [yes, no] = [value.consequent, value.alternate].map((branch) => expand(branch, use, scope));
    return (yes || no) && types.ifStatement(value.test, yes ?? use(value.consequent), no ?? use(value.alternate));
  }
  if (!types.isCallExpression(value)) return undefined;
  const arrow = hotArrow(value, scope);
  return arrow && expandCall(value, arrow, use, scope);
}

function replace(statement: NodePath<types.Statement>, value: types.Node | null | undefined, use: Use): void {
  const expanded = expand(value, use, statement.scope);
  if (expanded) statement.replaceWith(expanded);
}

/**
 * Puts the bodies of arrows marked `@hot` in place of their calls, where the call's value is declared
 * or returned. Other calls stay. The code must have no block scope.
 */
export const expandHotCalls: PluginObj = {
  visitor: {
    ReturnStatement: (path) => replace(path, path.node.argument, types.returnStatement),
    VariableDeclaration(path) {
      const [{ id, init }, another] = path.node.declarations;
      if (path.inList && !another) replace(path, init, (value) => declare(id, value));
    },
  },
};
