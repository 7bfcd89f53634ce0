import { formatScore } from "../base/text/format-numbers.ts";
import type { NamedScore } from "./types.ts";

/** Scores as text with their rationales, lowest first and abstentions last. */
export function formatScores(scores: readonly NamedScore[]): string {
  return scores
    .toSorted((a, b) => (a.score ?? 2) - (b.score ?? 2))
    .map(({ name, score, metadata }) => {
      const line = `${name} ${score === null ? "abstained" : formatScore(score)}`;
      const rationale = metadata?.rationale;
      return rationale ? `${line}\n${String(rationale).replace(/^/gm, "  ")}` : line;
    })
    .join("\n");
}
