// Every entry exports all of these, so that a declaration file can name whatever a program infers.

export type * from './helper.js';
export type * from './pure-iterator.js';
export type * from './signatures.js';
export type * from './values.js';
export type * from './zip.js';
