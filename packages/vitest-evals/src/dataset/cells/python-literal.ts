const TOKEN = /\s*(?:(['"])|([[\](){},:])|([\w.+-]+))/y;
const WORDS = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
  ["nan", "null"],
]);
const ESCAPES = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["\\", "\\"],
  ["'", "'"],
  ['"', '"'],
]);

/**
 * The JSON for a list or dict as Python prints it, which is how pandas saves one in a cell. NumPy
 * leaves the commas out. What is no such literal gives nothing, or text that is no JSON either.
 */
export function pythonToJson(text: string): string | undefined {
  const parts: string[] = [];
  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const [, quote, mark, word = ""] = TOKEN.exec(text) ?? [];
    if (!quote && !mark && !word) return undefined;
    at = TOKEN.lastIndex;
    let part =
      mark?.replace("(", "[").replace(")", "]") ??
      WORDS.get(word) ??
      word.replace(/(?<=\d)\.$/, "");
    if (quote) {
      const start = at;
      while (at < text.length && text[at] !== quote) at += text[at] === "\\" ? 2 : 1;
      part = JSON.stringify(unescaped(text.slice(start, at++)));
    }
    const last = parts.at(-1) ?? "[";
    if (last === "," && /^[\]}]/.test(part)) parts.pop();
    else if (!/^[[{,:]/.test(last) && !/^[\]},:]/.test(part)) parts.push(",");
    parts.push(part);
  }
  return parts.join("");
}

function unescaped(text: string): string {
  return text.replace(
    /\\(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4}|.)/g,
    (all, code: string) =>
      code.length > 1
        ? String.fromCodePoint(Number.parseInt(code.slice(1), 16))
        : (ESCAPES.get(code) ?? all),
  );
}
