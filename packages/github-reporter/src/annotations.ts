import { posix } from "node:path";
import {
  describeFailure,
  failureLine,
  outsideTitle,
  plainLine,
  plainText,
} from "vitest-evals/markdown";
import { caseName, type Results } from "vitest-evals/results";
import { repositoryPath } from "./repository-path.ts";

/** A failure at its place in the repository. One that belongs to no file has no `path`. */
export interface Annotation {
  path: string | undefined;
  line: number;
  title: string;
  message: string;
}

const MAX_TITLE = 255;
const MAX_MESSAGE = 4000;

function cut(text: string, length: number): string {
  return text.length > length
    ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`
    : text;
}

/** The first annotations of some results, failures outside evals before cases. */
export function annotationsOf({ files }: Results, most: number): Annotation[] {
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const outside = files.flatMap(({ failures, stamp }) =>
    failures.map((failure) => ({
      stamp,
      file: failure.file,
      path:
        failure.file && stamp && !posix.isAbsolute(failure.file)
          ? posix.join(stamp.root, failure.file)
          : failure.file,
      line: failure.line,
      title: outsideTitle(failure),
      message: failure.message,
    })),
  );
  const cases = files.flatMap(({ cases: all, stamp }) =>
    all
      .filter(({ outcome }) => outcome === "failed" || outcome === "errored")
      .slice(0, most)
      .map((each) => ({
        ...each,
        stamp,
        line: failureLine(each),
        title: caseName(each),
        message: describeFailure(each),
      })),
  );
  return [...outside, ...cases]
    .slice(0, most)
    .map(({ stamp, file, path, line, title, message }) => ({
      path:
        path && (repositoryPath(path, stamp?.repository, workspace) ?? file?.replace(/^\/+/, "")),
      line: line ?? 1,
      title: cut(plainLine(title), MAX_TITLE),
      message: cut(plainText(message), MAX_MESSAGE) || "It failed.",
    }));
}
