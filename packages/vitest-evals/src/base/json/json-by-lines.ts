const WIDTH = 100;

/** JSON that reads well in a diff at little cost in bytes: what is short, or lies deep, is on one line. */
export function jsonByLines(value: unknown, depth: number, indent = ""): string {
  const compact = JSON.stringify(value);
  if (depth === 0 || compact.length <= WIDTH || typeof value !== "object" || value === null)
    return compact;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(
      ([key, item]) =>
        `${inner}${isList ? "" : `${JSON.stringify(key)}: `}${jsonByLines(item, depth - 1, inner)}`,
    );
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}
