import { existsSync } from "node:fs";
import { join } from "node:path";

const slashed = (path: string): string => path.replaceAll("\\", "/").replace(/\/$/, "");

function below(root: string | undefined, path: string): string | undefined {
  const prefix = `${slashed(root ?? "")}/`;
  return root && path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/**
 * A test file's path from the root of the repository. The file may have run on another machine,
 * in the checkout `ranIn`, and this job may have no checkout at all.
 */
export function repositoryPath(
  absolute: string,
  ranIn: string | undefined,
  workspace: string,
): string | undefined {
  const path = slashed(absolute);
  const inCheckout = below(ranIn, path);
  // A checkout in a folder of the workspace is still the root that GitHub means.
  if (inCheckout && below(workspace, `${slashed(ranIn ?? "")}/`) !== undefined) return inCheckout;

  const known = [
    inCheckout,
    below(workspace, path),
    /\/(?:work|_work|__w|a)\/([^/]+)\/\1\/(.+)$/.exec(path)?.[2],
  ].filter((each) => each !== undefined);
  const segments = path.split("/").filter(Boolean);
  const suffixes = segments.map((_, index) => segments.slice(index).join("/"));
  return (
    [...known, ...suffixes].find((candidate) => existsSync(join(workspace, candidate))) ?? known[0]
  );
}
