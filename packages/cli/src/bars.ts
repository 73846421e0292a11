import { MultiBar } from "cli-progress";
import type { SingleBar } from "cli-progress";
import { bytes, printable } from "./output";
import type { Display } from "./display";

const MOST_BARS = 8;
const NAME_WIDTH = 22;
const BAR_WIDTH = 14;
const CLEAR_BELOW = "\x1b[0J";

interface Transfer {
  readonly bar: SingleBar;
  readonly since: number;
  /** A transfer that resumes starts above 0. */
  readonly firstBytes: number;
}

/** One line for the whole job, and a bar for each of the first few transfers. */
export class Bars implements Display {
  readonly #bars = new MultiBar({
    stream: process.stderr,
    format: (_options, _state, { line }: { line: string }) => line.slice(0, (process.stderr.columns || 80) - 1),
    clearOnComplete: true,
    // These would leave the terminal changed after a kill.
    hideCursor: false,
    linewrap: true,
    gracefulExit: false,
    forceRedraw: true,
  });
  readonly #status = this.#bars.create(1, 0, { line: "" });
  readonly #transfers = new Map<string, Transfer>();

  log(text: string): void {
    // The library clears one line only, and a longer text would be mixed with the bars below it.
    this.#bars.log(CLEAR_BELOW + text);
  }

  status(text: string): void {
    this.#status.update({ line: text });
  }

  transfer(key: string, name: string, done: number, total: number | undefined): void {
    let transfer = this.#transfers.get(key);
    if (!transfer) {
      if (done === total || this.#transfers.size >= Math.min(MOST_BARS, (process.stderr.rows || 24) - 2)) return;
      transfer = { bar: this.#bars.create(1, 0, { line: "" }), since: performance.now(), firstBytes: done };
      this.#transfers.set(key, transfer);
    }
    const rate = Math.max(done - transfer.firstBytes, 0) / ((performance.now() - transfer.since + 1) / 1000);
    const filled = total ? Math.min(Math.round((done / total) * BAR_WIDTH), BAR_WIDTH) : 0;
    const parts = [
      printable(name).slice(0, NAME_WIDTH).padEnd(NAME_WIDTH),
      "█".repeat(filled).padEnd(BAR_WIDTH, "░"),
      total ? `${bytes(done)}/${bytes(total)}` : bytes(done),
      ...(rate > 0 ? [`${bytes(rate)}/s`] : []),
      ...(rate > 0 && total ? [`${duration((total - done) / rate)} left`] : []),
    ];
    transfer.bar.update({ line: parts.join(" ") });
  }

  endTransfer(key: string): void {
    const transfer = this.#transfers.get(key);
    if (transfer) this.#bars.remove(transfer.bar);
    this.#transfers.delete(key);
  }

  stop(): void {
    // Lines that were logged since the last redraw would be lost.
    this.#bars.update();
    this.#bars.stop();
  }
}

function duration(seconds: number): string {
  return seconds < 100 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
