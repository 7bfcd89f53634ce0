const [QUOTE, BACKSLASH] = [0x22, 0x5c];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = [0x7b, 0x7d, 0x5b, 0x5d];

/** The containers around a test: the report, `testResults`, a file and `assertionResults`. */
const AROUND_A_TEST = "{[{[";

/**
 * Cuts the tests out of a Vitest JSON report as its text goes by, so that only one is in memory
 * at a time. It only finds where they begin and end; `JSON.parse` checks every character.
 */
export class ReportSplitter {
  readonly #onTest: (json: string) => void;
  readonly #outline: string[] = [];
  #test: string[] | undefined;
  #containers = "";
  #depthInTest = 0;
  #inString = false;
  #escaped = false;

  constructor(onTest: (json: string) => void) {
    this.#onTest = onTest;
  }

  /** The report so far, with `0` in place of each test. */
  get outline(): string {
    return this.#outline.join("");
  }

  /** Whether the text has stopped inside a value. */
  get isOpen(): boolean {
    return this.#containers !== "" || this.#inString;
  }

  write(text: string): void {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      if (this.#inString) {
        index = this.#skipString(text, index);
        continue;
      }
      const code = text.charCodeAt(index);
      if (code === QUOTE) {
        this.#inString = true;
      } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
        if (this.#test) {
          this.#depthInTest++;
        } else if (code === OPEN_OBJECT && this.#containers === AROUND_A_TEST) {
          this.#addToOutline(`${text.slice(start, index)}0`);
          [this.#test, this.#depthInTest, start] = [[], 1, index];
        } else {
          this.#containers += text[index];
        }
      } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
        if (!this.#test) {
          this.#containers = this.#containers.slice(0, -1);
        } else if (--this.#depthInTest === 0) {
          this.#onTest(this.#test.join("") + text.slice(start, index + 1));
          [this.#test, start] = [undefined, index + 1];
        }
      }
    }
    if (this.#test) this.#test.push(text.slice(start));
    else this.#addToOutline(text.slice(start));
  }

  /** A slice keeps the whole chunk that it came from alive, so the outline gets a copy. */
  #addToOutline(text: string): void {
    this.#outline.push(text.length > 12 ? Buffer.from(text).toString() : text);
  }

  /** The index of the quote that ends the current string, or the end of the text. */
  #skipString(text: string, from: number): number {
    let index = from + Number(this.#escaped);
    while (true) {
      const quote = text.indexOf('"', index);
      const end = quote < 0 ? text.length : quote;
      let backslashes = 0;
      while (end - backslashes > index && text.charCodeAt(end - backslashes - 1) === BACKSLASH)
        backslashes++;
      this.#escaped = quote < 0 && backslashes % 2 === 1;
      if (quote < 0) return end;
      if (backslashes % 2 === 0) {
        this.#inString = false;
        return quote;
      }
      index = quote + 1;
    }
  }
}
