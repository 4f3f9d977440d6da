// What a source has to give: the numbers from 0, and then its end, an error or silence.
import { setTimeout as sleep } from 'node:timers/promises';

const SLOW = 200;

export class Feed {
  /** The numbers that a source has asked for, in that order. */
  asked = [];
  isOver = false;
  #seen;

  /** A source that cannot be interrupted is only `slow` where another is silent for good. */
  constructor({ count, ending }, isSlow) {
    this.count = count;
    this.ending = ending === 'silence' && isSlow ? 'slow' : ending;
    this.allSeen = new Promise((resolve) => (this.#seen = resolve));
  }

  /** The reader tells of each value. Many sources would discard those that it has yet to get, if they ended sooner. */
  note(value) {
    if (value === this.count - 1) this.#seen();
  }

  /** Gives `position`, or nothing after the last. */
  async at(position) {
    this.asked.push(position);
    await sleep(1);
    if (position < this.count) return position;
    await this.allSeen;
    // By now the reader waits for the next.
    await sleep(1);
    if (this.ending === 'error') throw new Error('broken');
    if (this.ending === 'end') return undefined;
    return this.ending === 'slow' ? sleep(SLOW, position) : new Promise(() => {});
  }

  /** For a source that is written to. */
  async pump({ push, end, fail, isOpen }) {
    const goesOn = () => !this.isOver && isOpen();
    for (let position = 0; ; position++) {
      const outcome = await this.at(position).catch((error) => error);
      if (!goesOn()) return;
      if (outcome === undefined) return end();
      if (outcome instanceof Error) return fail(outcome);
      await push(outcome);
    }
  }
}
