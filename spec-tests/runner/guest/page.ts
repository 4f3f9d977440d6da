// Runs the suite in the page that `iterator-exact page` writes, and shows the results as they come.

import { jobsOf, plainJob } from '../protocol/jobs.js';
import { judge } from '../protocol/judge.js';
import { lackedNeeds, needJobs, needsOf, skipReason } from '../protocol/needs.js';
import { specLink } from '../protocol/spec-link.js';
import type { Job, Outcome, Prelude, Setting, Suite, TestCase, Verdict } from '../protocol/types.js';
import { runJob } from './driver/run-job.js';
import { frameHost } from './hosts/frames.js';

declare const ITERATOR_EXACT: Suite & { watched: Prelude[]; polyfill: Prelude[]; timeout: number };

type Tally = Record<Verdict['status'], number>;

const SLICE_MS = 50;
const { cases, harness, watched, polyfill, timeout } = ITERATOR_EXACT;
const preludes = watched.filter(({ file }) => file);
const needs = needsOf(cases);
const usePolyfill = document.getElementById('polyfill') as HTMLInputElement;
const progress = document.getElementById('progress') as HTMLProgressElement;
const summary = document.getElementById('summary')!;
const list = document.getElementById('features')!;

const add = <Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  text = '',
): HTMLElementTagNameMap[Tag] => {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
};

const newTally = (): Tally => ({ pass: 0, fail: 0, skip: 0 });
const describeTally = ({ pass, fail, skip }: Tally): string => `${pass} passed, ${fail} failed, ${skip} skipped`;

/** Adds a feature's section, and gives the function that records a verdict in it. */
const addSection = (feature: string): ((testCase: TestCase, verdict: Verdict) => void) => {
  const tally = newTally();
  const section = add(list, 'details');
  const heading = add(section, 'summary');
  add(heading, 'b', feature + ' ');
  const counts = add(heading, 'span');
  return (testCase, { status, message, location, thrownAt, printed }) => {
    tally[status]++;
    counts.textContent = describeTally(tally);
    counts.className = tally.fail ? 'fail' : 'pass';
    if (status === 'pass') return;
    const item = add(section, 'p');
    add(item, 'a', testCase.file).href = specLink(testCase);
    add(item, 'small', testCase.description);
    add(item, 'code', message).className = status;
    if (location) add(item, 'code', `line ${location.line}: ${location.text}`);
    if (thrownAt) add(item, 'code', `thrown at ${thrownAt.file}:${thrownAt.line}: ${thrownAt.text}`);
    if (printed) add(item, 'code', `printed: ${printed}`);
  };
};

const runWithTimeout = (setting: Setting, job: Job): Promise<Outcome> =>
  new Promise((resolve) => {
    let printed = '';
    const giveUp = (): void => {
      frameHost.release!();
      resolve({ kind: 'stopped', text: `it never called $DONE within ${timeout} s`, printed });
    };
    const timer = job.async ? setTimeout(giveUp, Math.min(timeout * 1000, 2e9)) : undefined;
    runJob(frameHost, setting, job, (outcome, final) => {
      printed = outcome.printed;
      if (!final) return;
      clearTimeout(timer);
      resolve(outcome);
    });
  });

// One job at a time, even when the switch starts a new run: the end of a job removes every frame.
let queue: Promise<unknown> = Promise.resolve();
const runJobs = (setting: Setting, jobs: Job[]): Promise<Outcome[]> =>
  Promise.all(jobs.map((job) => (queue = queue.then(() => runWithTimeout(setting, job))) as Promise<Outcome>));

let latestRun: Setting;

const run = (): void => {
  const setting = (latestRun = { harness, preludes: preludes.concat(usePolyfill.checked ? polyfill : []) });
  const sections = new Map<string, ReturnType<typeof addSection>>();
  const total = newTally();
  let paintedAt = Date.now();
  list.textContent = '';
  summary.textContent = 'Running';
  progress.max = cases.length;

  const runFrom = (index: number, lacked: string[]): void => {
    if (setting !== latestRun) return;
    const testCase = cases[index];
    progress.value = index;
    summary.textContent = (testCase ? 'Running: ' : 'Finished: ') + describeTally(total);
    if (!testCase) return;
    const reason = skipReason(testCase, lacked);
    void runJobs(setting, reason ? [] : jobsOf(testCase)).then((outcomes) => {
      if (setting !== latestRun) return;
      const verdict: Verdict = reason
        ? { status: 'skip', message: reason }
        : judge(testCase, outcomes, setting.preludes);
      if (!sections.has(testCase.feature)) sections.set(testCase.feature, addSection(testCase.feature));
      sections.get(testCase.feature)!(testCase, verdict);
      total[verdict.status]++;
      if (Date.now() - paintedAt < SLICE_MS) return runFrom(index + 1, lacked);
      setTimeout(() => {
        paintedAt = Date.now();
        runFrom(index + 1, lacked);
      });
    });
  };
  void runJobs(setting, needJobs(needs)).then((outcomes) => runFrom(0, lackedNeeds(needs, outcomes)));
};

const showKept = ([{ printed }]: Outcome[]): void => {
  const kept = (printed.match(/^kept:.*/gm) || []).map((line) => line.slice('kept:'.length));
  const note = document.getElementById('kept')!;
  note.hidden = !kept.length;
  note.textContent = `The preludes left these as this browser has them (see --without-natives): ${kept.join(', ')}`;
};

void runJobs({ harness, preludes: watched }, [plainJob('', false)]).then(showKept);
document.getElementById('agent')!.textContent = navigator.userAgent;
if (location.hash === '#polyfill') usePolyfill.checked = true;
usePolyfill.addEventListener('change', run);
run();
