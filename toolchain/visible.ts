/** Spells out control characters, direction overrides and anything else that XML or a terminal would act on. */
export const visible = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) =>
    character === '\n' ? '\\n' : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  );
