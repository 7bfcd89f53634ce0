import { orNothing } from "../base/errors/or-nothing.ts";
import { isRecord } from "../base/json/records.ts";

const FENCE = "```";

function parsed(text: string): unknown {
  // Failing to parse is slow, and a text may have very many fences.
  return /^\s*[[{"\dtfn-]/.test(text) ? orNothing(() => JSON.parse(text.trim())) : undefined;
}

/**
 * The JSON in a model's text, bare or in a code fence. `undefined` when there is none, or when a
 * later fence, or an object after the last, gives one of its fields another value.
 */
export function parseJsonText(text: string): unknown {
  const [, ...parts] = text.split(FENCE).slice(0, -1);
  // The outermost fence comes before the others, because the JSON may itself hold a fence.
  const blocks = [parts.join(FENCE), ...parts.filter((_, index) => index % 2 === 0)];
  const candidates = [text, ...blocks.map((block) => block.replace(/^[a-z][\w-]*/i, ""))];
  const [first, ...others] = candidates.map(parsed).filter((value) => value !== undefined);
  const rest = text.slice(text.lastIndexOf(FENCE));
  const last = parsed(rest.slice(rest.indexOf("{"), rest.lastIndexOf("}") + 1));
  const contradicts = (other: unknown): boolean =>
    isRecord(first) &&
    isRecord(other) &&
    Object.keys(other).some(
      (key) => key in first && JSON.stringify(first[key]) !== JSON.stringify(other[key]),
    );
  return [...others, last].some(contradicts) ? undefined : first;
}
