import type { Host, Realm } from '../driver/host.js';

let frames: HTMLIFrameElement[] = [];

const createRealm = (): Realm => {
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frames.push(document.body.appendChild(frame));
  const global = frame.contentWindow!;
  const inner = global.document;

  // An error belongs to the innermost script that is running, if one is.
  let onError: ((error: unknown) => void) | undefined;
  global.addEventListener('error', (event) => {
    event.preventDefault();
    if (onError) onError(event.error);
  });
  global.addEventListener('unhandledrejection', (event) => event.preventDefault());

  // Not `eval`, whose top-level `let` and `const` would be gone before the next script.
  const evalScript = (source: string): void => {
    const errors: unknown[] = [];
    const outer = onError;
    const script = inner.createElement('script');
    script.text = source;
    onError = (error) => errors.push(error);
    inner.documentElement.appendChild(script);
    onError = outer;
    if (errors.length) throw errors[0];
  };
  return { global, evalScript, IsHTMLDDA: inner.all, onUncaught: (listener) => (onError = listener) };
};

// Not a timer, which a browser slows down when they nest, and in a tab that is out of sight.
const channel = new MessageChannel();
const callbacks: (() => void)[] = [];
channel.port1.onmessage = () => callbacks.shift()!();

/** In a browser, each realm is a frame. */
export const frameHost: Host = {
  jobRealm: createRealm,
  otherRealm: createRealm,
  namesByComment: true,
  afterPromises(callback): void {
    callbacks.push(callback);
    channel.port2.postMessage(0);
  },
  release(): void {
    frames.forEach((frame) => frame.remove());
    frames = [];
  },
  gc: (window as { gc?: () => void }).gc,
  detachArrayBuffer: (buffer) => new MessageChannel().port1.postMessage(0, [buffer]),
};
