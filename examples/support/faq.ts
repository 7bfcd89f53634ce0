import { replayable } from "vitest-evals/replay";
import { searchHelp } from "./services.ts";

// Outside an eval this only calls through, so it can stay in production code.
const search = replayable("searchFaq", searchHelp);

export interface FaqAnswer {
  answer: string;
  sources: string[];
}

/** Answers from the help articles alone. It uses no SDK, so its evals have a custom harness. */
export async function answerFaq(question: string): Promise<FaqAnswer> {
  const articles = await search(question);
  return {
    answer: articles.map(({ text }) => text).join(" ") || "Please ask our support team.",
    sources: articles.map(({ topic }) => topic),
  };
}
