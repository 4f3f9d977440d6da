// npx tsx scripts/faults.ts --suite TEST262 [--reports FOLDER] [--write]: the list of faults in docs/engines.md.
// Every failure in either suite must be put down to a known fault, so none is listed that test262 also shows.
import { FAULTS, type Fault } from './engines/faults.js';
import { options, reportOf, titleOf, type Report } from './engines/reports.js';
import { publish } from './markdown.js';

const WITH_HELPERS = 'node22 node24 node26 deno chromium firefox bun jsc quickjs xs'.split(' ');

/** Each failure as "method/case: message", but for those of methods that the engine does not have. */
const failuresIn = ({ results }: Report): string[] =>
  results
    .filter(({ status, cause }) => status === 'fail' && cause !== 'not implemented')
    .map(({ file, message }) => `${file.replace(/^test\/|\.js$/g, '')}: ${message}`);

function faultOf(engine: string, failure: string, suite: 'ours' | 'test262'): Fault {
  const fault = FAULTS.find((candidate) => candidate[suite]?.test(failure));
  if (!fault) throw new Error(`scripts/engines/faults.ts has no fault for this failure on ${engine}: ${failure}`);
  return fault;
}

function listFor(engine: string, ours: Report): string {
  const seen = failuresIn(reportOf(engine, { test262: true })!).map((failure) => faultOf(engine, failure, 'test262'));
  // The case with the shortest name is most often the plainest.
  const cases = failuresIn(ours)
    .map((failure) => ({ name: failure.split(':')[0], fault: faultOf(engine, failure, 'ours') }))
    .sort((a, b) => a.name.length - b.name.length);
  const items = FAULTS.filter((fault) => !seen.includes(fault)).flatMap((fault) => {
    const example = cases.find((candidate) => candidate.fault === fault)?.name;
    return example ? `- ${fault.title}: \`iterator-exact repro ${example}\`` : [];
  });
  return items.join('\n');
}

if (!options.suite) throw new Error('give a checkout of test262, after --suite');

const enginesByList = new Map<string, string[]>();
for (const engine of WITH_HELPERS) {
  const ours = reportOf(engine)!;
  const list = listFor(engine, ours);
  if (list) enginesByList.set(list, [...(enginesByList.get(list) ?? []), titleOf(engine, ours)]);
}
const sections = [...enginesByList].map(([list, titles]) => `### ${titles.join(', ')}\n\n${list}`);
await publish('docs/engines.md', sections.join('\n\n'), 'scripts/faults.ts');
