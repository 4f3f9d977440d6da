// What engines and tests say is untrusted: in every format it must stay text.

/** Spells out control characters, direction overrides and anything else that XML or a terminal would act on. */
export const visible = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) =>
    character === '\n' ? '\\n' : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  );

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** For XML and HTML, in content and in attributes. */
export const markup = (text: string): string =>
  text
    .split('\n')
    .map((line) => visible(line).replace(/[&<>"']/g, (character) => ENTITIES[character]))
    .join('&#10;');
