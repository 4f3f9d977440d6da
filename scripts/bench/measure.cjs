// Runs inside the engine, after the contender has loaded, and prints one line of JSON.
const { pipelines, SIZE } = require('./pipelines.cjs');

const WARM_UP_PASSES = 6;
const WARM_UP_MS = 8;
const PASSES = 3;
const SAMPLE_MS = 25;

const now = typeof performance === 'object' ? () => performance.now() : Date.now;

function nanosecondsPerItem(run, milliseconds) {
  const start = now();
  let runs = 0;
  let elapsed;
  do {
    run();
    runs++;
    elapsed = now() - start;
  } while (elapsed < milliseconds);
  return (elapsed * 1e6) / (runs * SIZE);
}

/** `way` is 'helpers', 'generators' or 'loop'. */
module.exports = function measure(way) {
  const chosen = pipelines.filter(({ needs }) => way !== 'helpers' || !needs || needs());
  const timePass = (milliseconds) => chosen.map((pipeline) => nanosecondsPerItem(pipeline[way], milliseconds));
  // All pipelines warm up together, so that call sites are as polymorphic as in an application.
  Array.from({ length: WARM_UP_PASSES }, () => timePass(WARM_UP_MS));
  const passes = Array.from({ length: PASSES }, () => timePass(SAMPLE_MS));
  const results = chosen.map((pipeline, index) => ({
    name: pipeline.name,
    checksum: pipeline[way](),
    samples: passes.map((pass) => pass[index]),
  }));
  (typeof print === 'function' ? print : console.log)(JSON.stringify(results));
};
