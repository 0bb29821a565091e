// Notices a worker that has fallen silent in a rule's code: it is in an endless loop, or it has
// taken so much memory that the browser ended it.

/** Seconds of silence that are allowed. The engine's own work has no limit, and can be stopped. */
const patience = { starting: 30, rule: 3, engine: Number.POSITIVE_INFINITY };
/** Between two items of a large instance the engine has work too: a second for so much bulk. */
const bulkPerSecond = 300_000;
const ticksPerSecond = 4;

const verdicts = {
  starting: "the rule cannot be run: the browser or the site did not let its isolated worker start",
  rule: `the rule was stopped after ${patience.rule} seconds without finishing an item; look for an endless loop, or for memory that grows without end`,
  engine: "",
};

export class Watchdog {
  #in: keyof typeof patience = "starting";
  /** Counted and not read from a clock, which runs on while the computer sleeps. */
  #silence = 0;
  #bulk = 0;
  #timer?: number;

  constructor(private readonly alarm: (message: string) => void) {}

  watch(): void {
    // Until the worker takes up the call, something that the rule left running may be in the way.
    if (this.#in !== "starting") this.hear(true, this.#bulk);
    this.#timer = window.setInterval(() => {
      const seconds = patience[this.#in] + this.#bulk / bulkPerSecond;
      if (++this.#silence > seconds * ticksPerSecond) this.alarm(verdicts[this.#in]);
    }, 1000 / ticksPerSecond);
  }

  hear(inRule: boolean, bulk: number): void {
    this.#bulk = bulk;
    this.#in = inRule ? "rule" : "engine";
    this.#silence = 0;
  }

  rest(): void {
    clearInterval(this.#timer);
  }
}
