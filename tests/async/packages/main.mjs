// Prints what compare.mjs finds for the sources of one group. An unhandled error ends the process.
import { readdirSync } from 'node:fs';
import { compare } from './compare.mjs';

async function compiled() {
  const sources = {};
  for (const file of readdirSync('compiled')) {
    const { generate } = await import(`./compiled/${file}`);
    const open = (feed, state = { isOpen: false }) => ({ iterable: generate(feed, state), isOpen: () => state.isOpen });
    sources[file.replace('.mjs', '')] = { open, isGenerator: true };
  }
  return sources;
}

async function resultsOf(group) {
  if (group === 'special') return (await import('./special.mjs')).special();
  const sources = group === 'compiled' ? await compiled() : (await import(`./${group}.mjs`))[group];
  const results = {};
  for (const [name, source] of Object.entries(sources)) results[name] = await compare(source);
  return results;
}

// Requests that are never answered would keep the process alive.
process.stdout.write(JSON.stringify(await resultsOf(process.argv[2])), () => process.exit());
