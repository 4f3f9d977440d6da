// The scripts of a page that Vite does not bundle, and which of them the polyfill must precede.

import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { lacksPolyfill } from '../code/tokens.js';

export interface PageScript {
  /** Where its tag starts. */
  at: number;
  /** It runs only once the page has been parsed, in the order of the tags. */
  isDeferred: boolean;
  isModule: boolean;
  isAsync: boolean;
  src: string | undefined;
  text: string;
}

/** The content of a template is no child of it, so it is rightly left out. */
function* scriptElementsOf(node: Html.Node): Generator<Html.Element> {
  if (node.nodeName === 'script') yield node as Html.Element;
  else if ('childNodes' in node) for (const child of node.childNodes) yield* scriptElementsOf(child);
}

function scriptOf({ attrs, childNodes, sourceCodeLocation }: Html.Element): PageScript[] {
  const attribute = (key: string): string | undefined => attrs.find(({ name }) => name === key)?.value;
  const has = (key: string): boolean => attribute(key) !== undefined;
  const type = attribute('type')?.trim().toLowerCase() ?? '';
  const isModule = type === 'module';
  const isClassic = type === '' || type.endsWith('javascript') || type.endsWith('ecmascript');
  // The scripts that start a build for old browsers load chunks, which have the polyfill.
  if (!(isModule || isClassic) || has('nomodule') || attribute('id')?.startsWith('vite-legacy-')) return [];
  const src = attribute('src');
  const isAsync = has('async') && (isModule || src !== undefined);
  const isDeferred = !isAsync && (isModule || (src !== undefined && has('defer')));
  const text = childNodes.map((child) => (child as Html.TextNode).value ?? '').join('');
  return [{ at: sourceCodeLocation!.startOffset, isDeferred, isModule, isAsync, src, text }];
}

async function scriptsOf(html: string): Promise<PageScript[]> {
  const { parse } = await import('parse5');
  return [...scriptElementsOf(parse(html, { sourceCodeLocationInfo: true }))].flatMap(scriptOf);
}

export interface Site {
  /** Whether a URL is of another site. */
  isForeign(src: string): boolean;
  /** Whether the bundler makes, or will make, a chunk of this module script. */
  isBundled(src: string | undefined): boolean;
  /** A script's code, if the build has it. */
  read(src: string): string | Uint8Array | undefined;
}

function needsPolyfill(script: PageScript, site: Site): boolean {
  const { src, text, isModule, isAsync } = script;
  if (isModule && site.isBundled(src)) return false;
  if (src === undefined) return lacksPolyfill(text);
  // Such a script is written to run at any moment in anyone's page.
  if (isAsync && site.isForeign(src)) return false;
  const code = site.read(src);
  return code === undefined ? !src.includes('iterator-exact') : lacksPolyfill(code);
}

/** Most pages have only tags of this one form, and are spared the time that the parser takes to load. */
const hasOnlyBundledModules = (html: string, site: Site): boolean =>
  (html.match(/<script[^>]*/gi) ?? []).every((tag) => {
    const src = /^<script type="module"(?: crossorigin)? src="([^"&]*)"$/.exec(tag)?.[1];
    return src !== undefined && site.isBundled(src);
  });

export const needyScriptsOf = async (html: string, site: Site): Promise<PageScript[]> =>
  hasOnlyBundledModules(html, site) ? [] : (await scriptsOf(html)).filter((script) => needsPolyfill(script, site));
