const LONGEST_DELAY = 2 ** 31 - 1;

/** Stops an engine that stays quiet for longer than it was last allowed. */
export class Watchdog {
  timedOut = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly stop: () => void;

  constructor(stop: () => void) {
    this.stop = stop;
  }

  allow(seconds: number): void {
    this.cancel();
    const giveUp = (): void => {
      this.timedOut = true;
      this.stop();
    };
    this.timer = setTimeout(giveUp, Math.min(seconds * 1000, LONGEST_DELAY));
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
