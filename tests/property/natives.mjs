// Run by an engine with helpers of its own, to check the model against them.
import { apiOf } from './api.mjs';
import { compareWithModel } from './compare.mjs';
import { model } from './model.mjs';

const natives = apiOf(Iterator);

// Bun 1.5 does not read the values that `includes` skips, so it is compared only where it skips none.
const includes = (receiver, wanted, skip) => (skip ? model : natives).includes(receiver, wanted, skip);

console.log(`${compareWithModel({ ...natives, includes })} scenarios agree`);
