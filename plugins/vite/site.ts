// Between the files of a build and the URLs in its pages.

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { OutputBundle } from 'rollup';
import type { ResolvedConfig } from 'vite';
import { relativePath } from '../code/specifiers.js';
import type { Site } from './scripts.js';

export function urlOf(file: string, page: string, { base, experimental }: ResolvedConfig): string {
  const context = { type: 'asset', hostId: page, hostType: 'html', ssr: false } as const;
  const chosen = experimental.renderBuiltUrl?.(file, context);
  if (chosen && typeof chosen === 'string') return chosen;
  const isRelative = (typeof chosen === 'object' ? chosen.relative : undefined) ?? (base === './' || base === '');
  return isRelative ? relativePath(page, file) : base + file;
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Without a bundle, the page is still as its author wrote it. */
export function siteOf(page: string, { base, publicDir }: ResolvedConfig, bundle?: OutputBundle): Site {
  const isOurs = (src: string): boolean =>
    base !== '/' && base.endsWith('/') && base[0] !== '.' && src.startsWith(base);
  const isForeign = (src: string): boolean => !isOurs(src) && /^([a-z][a-z\d+.-]*:|\/\/)/i.test(src);
  function fileOf(src: string): string {
    const [path] = src.split(/[?#]/);
    return isOurs(path) ? path.slice(base.length) : posix.resolve('/', posix.dirname(page), path).slice(1);
  }
  function read(src: string): string | Uint8Array | undefined {
    if (isForeign(src)) return undefined;
    const built = bundle?.[fileOf(src)];
    if (built) return built.type === 'asset' ? built.source : built.code;
    return publicDir ? readIfThere(join(publicDir, fileOf(src))) : undefined;
  }
  const isChunk = (src: string): boolean =>
    Object.values(bundle ?? {}).some(
      ({ type, fileName }) => type === 'chunk' && src.includes(posix.basename(fileName)),
    );
  return {
    isForeign,
    read,
    // Vite bundles inline modules, and the ones that plugins add afterwards are their own business.
    isBundled: (src) => src === undefined || (bundle ? isChunk(src) : !isForeign(src) && read(src) === undefined),
  };
}
