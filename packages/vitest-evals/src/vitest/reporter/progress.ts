import { formatCount, formatDuration } from "../../base/text/format-numbers.ts";
import { clip, type Page, SEPARATOR } from "../../outputs/terminal/page.ts";

const CLEAR_LINE = "\r\u001b[2K";
const BAR_WIDTH = 20;
const REDRAW_MS = 200;

/** One live line at the foot of a terminal, with the time left. */
export class Progress {
  readonly #page: Page;
  readonly #write: (text: string) => void;
  readonly #files: number;
  readonly #timer: NodeJS.Timeout;
  #collectedFiles = 0;
  #collectedTests = 0;
  #done = 0;
  #failed = 0;
  #startedAt: number | undefined;
  #shown = false;

  constructor(page: Page, files: number, write: (text: string) => void) {
    this.#page = page;
    this.#files = files;
    this.#write = write;
    this.#timer = setInterval(() => this.draw(), REDRAW_MS).unref();
  }

  addFile(testsToRun: number): void {
    this.#startedAt ??= performance.now();
    this.#collectedFiles++;
    this.#collectedTests += testsToRun;
  }

  addResult(failed: boolean): void {
    this.#done++;
    if (failed) this.#failed++;
  }

  draw(): void {
    if (this.#startedAt === undefined) return;
    const { colors, width } = this.#page;
    // Files load as workers come free, so those still waiting are taken to be of average size.
    const isExact = this.#collectedFiles >= this.#files;
    const estimate = Math.round((this.#collectedTests / this.#collectedFiles) * this.#files);
    const total = Math.max(isExact ? this.#collectedTests : estimate, this.#done, 1);
    const left = ((performance.now() - this.#startedAt) / this.#done) * (total - this.#done);
    const text = [
      `${formatCount(this.#done)} of ${isExact ? "" : "about "}${formatCount(total)}`,
      this.#failed > 0 ? `${formatCount(this.#failed)} failed` : "",
      this.#done > 0
        ? `about ${formatDuration(Math.ceil(left / 1000) * 1000).replace(".0", "")} left`
        : "",
    ];
    const barWidth = width >= 70 ? BAR_WIDTH : 0;
    const filled = Math.round((barWidth * this.#done) / total);
    const bar = colors.cyan("━".repeat(filled)) + colors.dim("─".repeat(barWidth - filled));
    this.#write(
      `${CLEAR_LINE} ${bar} ${clip(text.filter(Boolean).join(SEPARATOR), width - barWidth - 3)}\r`,
    );
    this.#shown = true;
  }

  /** Makes room for other output. The line comes back on the next draw. */
  clear(): void {
    if (this.#shown) this.#write(CLEAR_LINE);
    this.#shown = false;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.clear();
  }
}
