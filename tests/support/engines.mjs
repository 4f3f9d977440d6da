export const NODES = [6, 8, 12, 16, 18, 20, 22, 24, 26].map((major) => `node${major}`);

/** As `--engine` finds them, with .engines/bin on PATH. A missing one fails its tests. */
export const ENGINES = [...NODES, 'bun', 'deno', 'js78', 'js102', 'jsc', 'quickjs', 'hermes', 'chromium', 'firefox'];
