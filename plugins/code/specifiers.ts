// What a file's name, or an import's specifier, says of it.

import { isBuiltin } from 'node:module';
import { posix } from 'node:path';

export const isScriptFile = (file: string): boolean => /\.[cm]?js(\?|$)/.test(file);

export const isSourceFile = (file: string): boolean => /\.[cm]?[jt]sx?(\?|$)/.test(file);

export const isStyleFile = (file: string): boolean => /\.(css|pcss|postcss|s[ac]ss|less|styl|stylus)(\?|$)/.test(file);

export const isDeclarationFile = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);

/** A module of the runtime itself needs no polyfill of ours. */
export const isHostModule = (specifier: string): boolean =>
  isBuiltin(specifier) || /^(node|bun|cloudflare|workerd):|^(bun|electron)$/.test(specifier);

/** A name as part of a pattern, for a bundler's filter. */
export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The specifier by which one output file imports another. */
export function relativePath(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return path.startsWith('../') ? path : `./${path}`;
}
