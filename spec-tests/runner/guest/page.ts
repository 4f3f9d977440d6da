// Runs the suite in the page that `iterator-exact page` writes, and shows the results as they come.

import { jobsOf, judge } from '../protocol/jobs.js';
import { lackedNeeds, needJobs, skipReason } from '../protocol/needs.js';
import { specLink } from '../protocol/spec-link.js';
import type { Job, Outcome, Prelude, Setting, Suite, TestCase, Verdict } from '../protocol/types.js';
import { runJob } from './driver.js';
import { frameHost } from './frame-host.js';

declare const ITERATOR_EXACT: Suite & { polyfill: Prelude[] };

type Tally = Record<Verdict['status'], number>;

const SLICE_MS = 50;
const { cases, harness, polyfill } = ITERATOR_EXACT;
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
  return (testCase, { status, message }) => {
    tally[status]++;
    counts.textContent = describeTally(tally);
    counts.className = tally.fail ? 'fail' : 'pass';
    if (status === 'pass') return;
    const item = add(section, 'p');
    add(item, 'a', testCase.file).href = specLink(testCase);
    add(item, 'small', testCase.description);
    add(item, 'code', message).className = status;
  };
};

const runJobs = (setting: Setting, jobs: Job[]): Promise<Outcome[]> =>
  jobs.reduce(
    (before, job) =>
      before.then(
        (outcomes) =>
          new Promise((resolve) => runJob(frameHost, setting, job, (outcome) => resolve(outcomes.concat(outcome)))),
      ),
    Promise.resolve<Outcome[]>([]),
  );

let latestRun: Setting;

const run = (): void => {
  const setting = (latestRun = { harness, preludes: usePolyfill.checked ? polyfill : [] });
  const sections = new Map<string, ReturnType<typeof addSection>>();
  const total = newTally();
  let paintedAt = Date.now();
  list.textContent = '';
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
      const verdict: Verdict = reason ? { status: 'skip', message: reason } : judge(testCase, outcomes);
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
  void runJobs(setting, needJobs()).then((outcomes) => runFrom(0, lackedNeeds(outcomes)));
};

document.getElementById('agent')!.textContent = navigator.userAgent;
usePolyfill.checked = location.hash === '#polyfill';
usePolyfill.addEventListener('change', run);
run();
