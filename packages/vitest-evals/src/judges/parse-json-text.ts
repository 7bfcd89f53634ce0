import { orNothing } from "../base/errors/or-nothing.ts";

const FENCE = "```";

/** The JSON in a model's text, bare or in a code fence; `undefined` when there is none. */
export function parseJsonText(text: string): unknown {
  const [, ...parts] = text.split(FENCE).slice(0, -1);
  // The outermost fence comes before the others, because the JSON may itself hold a fence.
  const blocks = [parts.join(FENCE), ...parts.filter((_, index) => index % 2 === 0)];
  for (const candidate of [text, ...blocks.map((block) => block.replace(/^[a-z][\w-]*/i, ""))]) {
    // Failing to parse is slow, and a text may have very many fences.
    const value = /^\s*[[{"\dtfn-]/.test(candidate)
      ? orNothing(() => JSON.parse(candidate.trim()))
      : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}
