import { aiSdkJudgeHarness } from "@vitest-evals/harness-ai-sdk";
import { createHarness, describeEval } from "vitest-evals";
import { loadDataset } from "vitest-evals/dataset";
import { FaithfulnessJudge, RetrievalJudge, TextJudge } from "vitest-evals/judges";
import { z } from "zod";
import { OFFLINE_READY } from "../../support/evals/suite-options.ts";
import { model } from "../../support/model.ts";
import { search } from "../search.ts";

const questions = await loadDataset(new URL("questions.csv", import.meta.url), {
  schema: z.object({ question: z.string(), relevant: z.array(z.string()), expected: z.string() }),
});

const harness = createHarness<string, string>({
  name: "retrieval",
  run({ input, setArtifact }) {
    const passages = search(input, 2);
    setArtifact("retrieved", passages);
    return { output: passages.map(({ text }) => text).join(" ") };
  },
});

describeEval(
  "retrieval",
  {
    ...OFFLINE_READY,
    harness,
    judgeHarness: aiSdkJudgeHarness({ model }),
    judges: [
      RetrievalJudge({ metric: "recall", k: 2 }),
      TextJudge({ match: "contains" }),
      FaithfulnessJudge({ context: ({ run }) => run.artifacts?.retrieved as object }),
    ],
  },
  (it) => {
    it.for(questions)("$question", async ({ question, ...metadata }, { run }) => {
      await run(question, { metadata });
    });
  },
);
