import { orNothing } from "../base/errors/or-nothing.ts";

/** A tag as inline code, which is only quoted, or a real one. */
const TAG = /(?<!`)`<\/?think(?:ing)?>`(?!`)|<(\/?)think(?:ing)?>/gi;

/**
 * A model's text without its reasoning: what is between `<think>` tags, before a closing tag that
 * nothing opened, or after an opening tag that starts a line and is never closed.
 */
export function answerText(text: string): string {
  const tags = [...text.matchAll(TAG)].filter(([tag]) => tag.startsWith("<"));
  // In a JSON answer, a tag is only quoted.
  if (tags.length === 0 || orNothing(() => JSON.parse(unfenced(text))) !== undefined) return text;
  let [answer, from] = ["", 0];
  let opened: number | undefined;
  for (const { 0: tag, 1: isClosing, index } of tags) {
    if (!isClosing) opened ??= index;
    else {
      answer = opened === undefined ? "" : answer + text.slice(from, opened);
      [from, opened] = [index + tag.length, undefined];
    }
  }
  const before = text.slice(from, opened);
  const isCutShort =
    opened !== undefined && before.slice(before.lastIndexOf("\n") + 1).trim() === "";
  return answer + (isCutShort ? before : text.slice(from));
}

/** A text without the code fence around all of it. */
export function unfenced(text: string): string {
  return text
    .trim()
    .replace(/^```\w*|```$/g, "")
    .trim();
}
