/** Only those that start a line, which are the ones that can be told from text in a string. */
export const withoutComments = (source: string): string =>
  source.replace(/^[ \t]*(\/\/.*|\/\*((?!\*\/)[^])*\*\/[ \t]*)(\r?\n|$)/gm, '');
