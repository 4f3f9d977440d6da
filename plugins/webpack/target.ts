// webpack's `target`, as a list of engines.

import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import type { Compiler } from 'webpack';

type Browserslist = (query: string | undefined, options: { path: string; env?: string; config?: string }) => string[];

/** After `browserslist:` may come a config file, an environment of the config, both, or a query. */
function fromBrowserslist(argument: string | undefined, path: string): string[] {
  try {
    const require = createRequire(join(path, 'package.json'));
    const paths = [path, ...(require.main ? [require.main.path] : [])];
    const browserslist = require(require.resolve('browserslist', { paths })) as Browserslist;
    if (argument && isAbsolute(argument)) {
      const [, config, env] = /^(.+?)(?::([^:/\\]+))?$/.exec(argument)!;
      return browserslist(undefined, { path, config, env });
    }
    try {
      return browserslist(argument, { path });
    } catch {
      // It is no query.
      return browserslist(undefined, { path, env: argument });
    }
  } catch {
    // Rspack reads the config without that package. The lowered build is right for any engine.
    return ['unknown'];
  }
}

export const enginesOf = ({ options, context }: Compiler): string[] =>
  [options.target || []].flat().flatMap((target) => {
    if (target.startsWith('browserslist')) return fromBrowserslist(/:(.+)/.exec(target)?.[1], context);
    // A target with no version, such as `web`, stands for today's engines.
    return /^(?:async-)?((?:es|node|electron|nwjs|node-webkit)\d[\d.]*)/.exec(target)?.[1] ?? [];
  });
