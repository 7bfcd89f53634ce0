// The suite that wrote the files beside it, with a scripted model on loopback.
import { createHarness, createJudge, describeEval } from "vitest-evals";

const ask = async (path, prompt) => {
  const url = `http://127.0.0.1:${process.env.PORT ?? 1234}/${path}`;
  return (await fetch(url, { method: "POST", body: JSON.stringify({ prompt }) })).text();
};
const via = (path) =>
  createHarness({ name: path, run: async ({ input }) => ({ output: await ask(path, input) }) });
const Asked = createJudge("Asked", async ({ output }) => ({
  score: JSON.parse(await ask("json", output)).score,
}));

describeEval(
  "model",
  {
    variants: { json: via("json"), stream: via("stream") },
    judges: [Asked],
    trials: 2,
    minPasses: 1,
    gate: { passRate: 0.5 },
    httpReplay: true,
  },
  (it) => {
    it("greets", ({ run }) => run("Hello"));
  },
);
