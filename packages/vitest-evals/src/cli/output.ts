import { createPage, type Page } from "../outputs/terminal/page.ts";

/** The flags that choose a format. */
export interface FormatFlags {
  json?: boolean;
  markdown?: boolean;
}

/** A field of the metadata, by whose values the pass rate is given too. */
export interface SliceFlags {
  by?: string;
}

/** Prints in the format that was asked for. */
export function print(
  flags: FormatFlags,
  value: object,
  markdown: () => string,
  lines: (page: Page) => string[],
): void {
  const { stdout, env } = process;
  if (flags.json) stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  else if (flags.markdown) stdout.write(markdown());
  else stdout.write(`${lines(createPage(stdout, env)).join("\n")}\n\n`);
}
