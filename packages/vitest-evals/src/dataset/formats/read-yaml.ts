import {
  Composer,
  type CST,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  Parser,
} from "yaml";
import { isRecord, setField } from "../../base/json/records.ts";
import { datasetError, positionAt, tooDeep } from "../dataset-error.ts";
import { MAX_ALIASED_VALUES, MAX_DEPTH } from "../limits.ts";
import type { Path, Position, Source, Wanted } from "../types.ts";
import { rowsInDocument } from "./rows-in-document.ts";
import { losesDigits } from "./scan-json.ts";

export function readYaml(file: string, content: string, wanted: Wanted): Source {
  const text = content.replace(/\r(?!\n)/g, "\n");
  const at = (node?: Node): Position => positionAt(text, node?.range?.[0] ?? 0);
  const roots = parseDocuments(file, text);
  const targets = new Map<Node, Node>();
  const anchors = new Map<string, Node>();
  let aliased = 0;

  // The library's own conversion searches for each alias anew and cannot bound what they add.
  const convert = (node: unknown, depth: number, alias?: Node): unknown => {
    if (!isNode(node)) return null;
    if (depth > MAX_DEPTH) throw tooDeep(file, at(alias ?? node));
    if (alias && ++aliased > MAX_ALIASED_VALUES) {
      const problem = `aliases expand beyond the limit of ${MAX_ALIASED_VALUES} values`;
      throw datasetError(file, at(alias), problem, "keep shared values in the eval file");
    }
    if (isAlias(node)) {
      const target = targets.get(node) ?? anchors.get(node.source);
      if (!target) {
        const problem = `no anchor is named "${node.source}"`;
        throw datasetError(file, at(node), problem, "quote text that starts with *");
      }
      targets.set(node, target);
      return convert(target, depth, alias ?? node);
    }
    if (node.anchor && !alias) anchors.set(node.anchor, node);
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1, alias));
    if (isScalar(node)) {
      const isTooLong = typeof node.value === "number" && losesDigits(node.source ?? "");
      return isTooLong ? node.source : node.value;
    }
    const record: Record<string, unknown> = {};
    for (const pair of node.items) {
      const key = convert(pair.key, depth + 1, alias);
      const value = convert(pair.value, depth + 1, alias);
      if (isCollection(pair.key)) {
        throw datasetError(
          file,
          at(pair.key),
          "a key is not text",
          "quote text that starts with {",
        );
      }
      if (key !== "<<") setField(record, String(key), value);
      else {
        for (const [name, inherited] of [value].flat().filter(isRecord).flatMap(Object.entries)) {
          if (!Object.hasOwn(record, name)) setField(record, name, inherited);
        }
      }
    }
    return record;
  };

  const documents = roots.map((root) => convert(root, 0));
  const { rows, pathOf } = rowsInDocument(
    file,
    roots.length === 1 ? documents[0] : documents,
    wanted,
  );
  const nodeAt = (row: number, path: Path): Node | undefined => {
    let node = roots[roots.length === 1 ? 0 : row];
    for (const key of roots.length === 1 ? pathOf(row, path) : path) {
      const child: unknown = isMap(node) || isSeq(node) ? node.get(key, true) : undefined;
      if (!isNode(child)) break;
      node = targets.get(child) ?? child;
    }
    return node;
  };
  return {
    file,
    rows,
    locate: (row, path) => at(nodeAt(row, path)),
    spelling(row, path) {
      const node = nodeAt(row, path);
      return isScalar(node) ? node.source : undefined;
    },
  };
}

/** The top node of each document that has content. */
function parseDocuments(file: string, text: string): Node[] {
  const parser = new Parser();
  // Depth is checked token by token, before anything recurses into the tree.
  function* tokens(): Generator<CST.Token> {
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(file, positionAt(text, parser.offset));
    }
    yield* parser.end();
  }
  return [...new Composer().compose(tokens())].flatMap(({ errors, warnings, contents }) => {
    const error = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    if (error) {
      const fix = "indent with spaces, and quote text that holds a colon or starts with a symbol";
      throw datasetError(file, positionAt(text, error.pos[0]), error.message, fix);
    }
    return !contents || (isScalar(contents) && contents.value === null) ? [] : [contents];
  });
}
