import './later-methods.js';

function time(count: number): number {
  const start = performance.now();
  let n = 0;
  Iterator.from<number>({ next: () => ({ done: n >= count, value: n++ }) })
    .map((value) => value % 7)
    .filter(Boolean)
    .chunks(4)
    .flatMap((chunk) => chunk)
    .reduce((a, b) => a + b);
  return performance.now() - start;
}

const fastest = (count: number): number => Math.min(time(count), time(count), time(count));
const large = fastest(2e7);
console.log(String(large / fastest(2e6)));
