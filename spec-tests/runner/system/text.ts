// What engines and tests say is untrusted: in every format it must stay text.

import { visible } from '../../../toolchain/visible.js';

export { visible };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** For XML and HTML, in content and in attributes. */
export const markup = (text: string): string =>
  text
    .split('\n')
    .map((line) => visible(line).replace(/[&<>"']/g, (character) => ENTITIES[character]))
    .join('&#10;');
