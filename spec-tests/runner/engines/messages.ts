import type { Message } from '../protocol/types.js';

/** The driver's message, if the line is a whole one. An engine may die in the middle of a line. */
export function messageIn(line: string, marker: string): Message | undefined {
  try {
    return line.startsWith(marker) ? (JSON.parse(line.slice(marker.length)) as Message) : undefined;
  } catch {
    return undefined;
  }
}
