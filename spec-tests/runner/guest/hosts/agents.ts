// `$262.agent`, for hosts that can start a thread and hand it shared memory.

export interface Threads {
  /** Starts a thread that calls the function in `setUp` with `control` and a way to take what is shared, then runs `source`. */
  start(setUp: string, control: SharedArrayBuffer, source: string): void;
  share(buffer: SharedArrayBuffer): void;
}

interface Channel {
  /** Indexed by `Count`. The last is never changed, and serves to sleep on. */
  counts: Int32Array;
  post(queue: number, text: string): void;
  /** The next text in the queue that this thread has not read. */
  read(queue: number): string | null;
  sleep(milliseconds: number): void;
  monotonicNow(): number;
}

const enum Count {
  Started,
  Received,
}

const enum Queue {
  Reports,
  Broadcasts,
}

// These two are sent to threads as text, so they may use nothing from outside themselves.

/** Two queues of text. Each has its used length first, and an entry is its length plus one, then its characters. */
function openChannel(control: SharedArrayBuffer): Channel {
  const size = (control.byteLength - 16) / 8;
  const counts = new Int32Array(control, 0, 4);
  const queues = [0, 1].map((index) => new Int32Array(control, 16 + index * size * 4, size));
  const positions = [1, 1];
  return {
    counts,
    post(queue, text): void {
      const cells = queues[queue];
      const start = Atomics.add(cells, 0, text.length + 1) + 1;
      for (let index = 0; index < text.length; index++) cells[start + 1 + index] = text.charCodeAt(index);
      Atomics.store(cells, start, text.length + 1);
    },
    read(queue): string | null {
      const start = positions[queue];
      const length = Atomics.load(queues[queue], start);
      if (!length) return null;
      positions[queue] += length;
      return Array.from(queues[queue].subarray(start + 1, start + length), (code) => String.fromCharCode(code)).join(
        '',
      );
    },
    sleep: (milliseconds) => void Atomics.wait(counts, 3, 0, milliseconds),
    monotonicNow: () => (typeof performance === 'object' ? performance : Date).now(),
  };
}

function becomeAgent(channel: Channel, take: () => SharedArrayBuffer): void {
  const agent = {
    receiveBroadcast(receive: (buffer: SharedArrayBuffer, id: number | bigint) => void): void {
      let id;
      while ((id = channel.read(Queue.Broadcasts)) === null) channel.sleep(1);
      const buffer = take();
      Atomics.add(channel.counts, Count.Received, 1);
      receive(buffer, /n$/.test(id) ? BigInt(id.slice(0, -1)) : Number(id));
    },
    report: (message: unknown) => channel.post(Queue.Reports, String(message)),
    leaving: () => undefined,
    sleep: channel.sleep,
    monotonicNow: channel.monotonicNow,
  };
  Object.assign(globalThis, { $262: { agent } });
  Atomics.add(channel.counts, Count.Started, 1);
}

const CONTROL_BYTES = 16 + 8 * 32768;
const START_MILLISECONDS = 5000;

export const createAgent = (threads: Threads): object | undefined => {
  if (typeof SharedArrayBuffer !== 'function' || typeof Atomics !== 'object') return undefined;
  const control = new SharedArrayBuffer(CONTROL_BYTES);
  const channel = openChannel(control);
  const { counts, sleep, monotonicNow } = channel;
  let started = 0;
  return {
    start(source: string): void {
      threads.start(`(control, take) => (${becomeAgent})((${openChannel})(control), take)`, control, source);
      const deadline = Date.now() + START_MILLISECONDS;
      for (started++; Atomics.load(counts, Count.Started) < started; sleep(1)) {
        if (Date.now() > deadline) throw new Error('the agent did not start');
      }
    },
    broadcast(buffer: SharedArrayBuffer, id: number | bigint = 0): void {
      Atomics.store(counts, Count.Received, 0);
      threads.share(buffer);
      channel.post(Queue.Broadcasts, id + (typeof id === 'bigint' ? 'n' : ''));
      while (Atomics.load(counts, Count.Received) < started) sleep(1);
    },
    getReport: () => channel.read(Queue.Reports),
    sleep,
    monotonicNow,
  };
};
