/** A Babel plugin that removes each call of the polyfill's `assert`, arguments and all. */
export const stripAssertions = () => ({
  name: 'strip-assertions',
  visitor: {
    CallExpression(call) {
      if (!call.get('callee').isIdentifier({ name: 'assert' })) return;
      const imported = call.scope.getBinding('assert')?.path.parent.source?.value;
      if (imported?.endsWith('/assert.js')) call.remove();
    },
  },
});
