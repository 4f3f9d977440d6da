import { types, type PluginObj } from '@babel/core';

const MANY_FIELDS = 6;

const isInternal = (field: types.Node): field is types.ObjectProperty =>
  types.isObjectProperty(field) && !field.computed && types.isIdentifier(field.key) && field.key.name.startsWith('_');

/**
 * Has a large record start as a literal of constants, and then assigns its other fields. Hermes copies
 * such a literal whole, where it builds any other field by field, in twice the time.
 */
export const prefillRecords: PluginObj = {
  visitor: {
    ObjectExpression(path) {
      const fields = path.node.properties;
      if (fields.length < MANY_FIELDS || !fields.every(isInternal) || !path.getFunctionParent()) return;
      const variable = fields.filter(({ value }) => !types.isNumericLiteral(value));
      if (!variable.length) return;

      const { name } = path.scope.generateDeclaredUidIdentifier('record');
      const assignments = variable.map(({ key, value }) =>
        types.assignmentExpression(
          '=',
          types.memberExpression(types.identifier(name), types.cloneNode(key)),
          value as types.Expression,
        ),
      );
      for (const field of variable) field.value = types.numericLiteral(0);
      const start = types.assignmentExpression('=', types.identifier(name), path.node);
      path.replaceWith(types.sequenceExpression([start, ...assignments, types.identifier(name)]));
    },
  },
};
