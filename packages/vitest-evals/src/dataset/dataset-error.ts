import { FrameworkError } from "../base/errors/framework-error.ts";
import { MAX_DEPTH } from "./limits.ts";
import type { Position } from "./types.ts";

export function datasetError(
  file: string,
  at: Position | undefined,
  problem: string,
  fix: string,
): FrameworkError {
  const where = at ? `${file}, line ${at.line}, column ${at.column}` : file;
  return new FrameworkError("DatasetError", `${where}: ${problem}`, { fix });
}

export function tooDeep(file: string, at: Position): FrameworkError {
  const problem = `values are nested deeper than the limit of ${MAX_DEPTH} levels`;
  return datasetError(file, at, problem, "flatten the data");
}

export const LINE_BREAK: RegExp = /\r\n|\r|\n/;

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
