import { expect, it } from 'vitest';
import { errorOf, messages } from '../support/messages.mjs';
import { realmWith } from '../support/planted-faults.mjs';

it.each(messages)('%s names the method and the cause', (expression, message) => {
  expect(realmWith()(errorOf(expression))).toBe(message);
});
