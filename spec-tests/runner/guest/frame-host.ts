import type { Host, Realm } from './driver.js';

let frames: HTMLIFrameElement[] = [];

const createRealm = (): Realm => {
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frames.push(document.body.appendChild(frame));
  const global = frame.contentWindow!;
  const inner = global.document;
  // Not `eval`, whose top-level `let` and `const` would be gone before the next script.
  const evalScript = (source: string): void => {
    const errors: unknown[] = [];
    const listener = (event: ErrorEvent): void => {
      event.preventDefault();
      errors.push(event.error);
    };
    const script = inner.createElement('script');
    script.text = source;
    global.addEventListener('error', listener);
    inner.documentElement.appendChild(script);
    global.removeEventListener('error', listener);
    if (errors.length) throw errors[0];
  };
  return { global, evalScript, IsHTMLDDA: inner.all };
};

/** In a browser, each realm is a frame. */
export const frameHost: Host = {
  jobRealm: createRealm,
  otherRealm: createRealm,
  release(): void {
    frames.forEach((frame) => frame.remove());
    frames = [];
  },
};
