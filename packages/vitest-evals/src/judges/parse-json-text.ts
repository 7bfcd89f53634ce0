const FENCED = /```[\w-]*[ \t]*\r?\n?([\s\S]*?)```/g;

/** The JSON in a model's text, bare or in a code fence; `undefined` when there is none. */
export function parseJsonText(text: string): unknown {
  const trimmed = text.trim();
  // The outermost fence comes before the others, because the JSON may itself hold a fence.
  const outermost = /```[\w-]*\s([\s\S]*)```/.exec(trimmed)?.[1];
  const blocks = [...trimmed.matchAll(FENCED)].map((match) => match[1]);
  for (const candidate of [trimmed, outermost, ...blocks]) {
    try {
      return JSON.parse(candidate ?? "");
    } catch {
      // Not this one.
    }
  }
  return undefined;
}
