export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/**
 * A pattern that tests whether a text contains any of some others, none empty. V8 skips to a
 * leading character class many times faster than it tries alternatives, so each is sought from a
 * rare character.
 */
export function finderOf(needles: readonly string[]): RegExp {
  const anchors = new Set<string>();
  const around = needles.map((needle) => {
    const at = Math.max(0, needle.search(/[^a-z ]/));
    anchors.add(`\\u${needle.charCodeAt(at).toString(16).padStart(4, "0")}`);
    // A lookbehind is read from right to left, so the dearer lookahead is seldom reached.
    return `(?=${escapeRegExp(needle)})${escapeRegExp(needle.slice(0, at + 1))}`;
  });
  return new RegExp(`[${[...anchors].join("")}](?<=${around.join("|")})`);
}
