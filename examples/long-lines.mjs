// Shows the first three long lines of a file, and reads no more of it than that takes.
// Usage: node examples/long-lines.mjs FILE
import 'iterator-exact/auto';
import { closeSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';

function* linesOf(path) {
  const file = openSync(path);
  const decoder = new StringDecoder();
  const block = Buffer.alloc(256);
  let rest = '';
  let total = 0;
  try {
    for (let size; (size = readSync(file, block));) {
      total += size;
      const lines = (rest + decoder.write(block.subarray(0, size))).split(/\r?\n/);
      rest = lines.pop();
      yield* lines;
    }
    if (rest) yield rest;
  } finally {
    closeSync(file);
    console.log(`Closed ${path} after ${total} bytes.`);
  }
}

linesOf(process.argv[2])
  .map((text, index) => ({ text, number: index + 1 }))
  .filter(({ text }) => text.length > 60)
  .take(3)
  .forEach(({ text, number }) => console.log(`${number}: ${text}`));
