import { inheritsFrom } from '../../operations/values.js';

/** `AsyncIterator.prototype`. The class fills it, so that a function can know an instance without bringing in the class. */
export const ClassPrototype = {};

export const isInstance = (object: object): boolean => inheritsFrom(object, ClassPrototype);
