export const targets = (args: string[]): number => args.length;
