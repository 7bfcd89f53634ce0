// The suite that wrote the recordings beside it, with a scripted model on loopback. It has what
// makes a key hard to keep: redacted requests, repeated titles, and every model-graded judge.
import * as evals from "vitest-evals";
import { replayable } from "vitest-evals/replay";

const { env } = process;
const post = (path, body, headers) =>
  fetch(`http://127.0.0.1:${env.PORT ?? 1234}${path}`, {
    method: "POST",
    headers: { authorization: "Bearer anything", ...headers },
    body: JSON.stringify(body),
  });
async function chat(messages, more = {}, query = "") {
  const reply = await post(`/v1/chat/completions${query}`, { model: "m", messages, ...more });
  return (await reply.json()).choices[0].message.content;
}
const stock = replayable("stock", async () => Math.random(), { scope: "case" });
const harness = evals.createHarness({
  name: "app",
  async run({ input, metadata }) {
    const left = await stock();
    const output = await chat([{ role: "user", content: input }], metadata.more, metadata.query);
    return { output, artifacts: { left } };
  },
});
const judgeHarness = evals.createJudgeHarness({
  run: ({ system, prompt }) =>
    chat([
      { role: "system", content: system },
      { role: "user", content: prompt },
    ]),
});

evals.describeEval("keys", { harness, httpReplay: true }, (it) => {
  it("redacted", ({ run }) => {
    const password = { type: "string", description: "The user's own" };
    const more = { tools: [{ type: "function", function: { name: "login", parameters: { properties: { password } } } }] };
    const input = `Say anything to connect(password=password) with pplx-${"a1".repeat(24)} and ${env.SAMPLE_SECRET}`;
    return run(input, { metadata: { more, query: "?key=OPS-1" } });
  });
  it.for(["first", "second", "third"])("one title", (input, { run }) => run(input));
});

const judges = [
  evals.RubricJudge({ criteria: ["It is polite."] }),
  evals.FactualityJudge({ expected: "Hello" }),
  evals.FaithfulnessJudge({ context: "A greeting" }),
  evals.ContextRecallJudge({ expected: "Hello", context: ["A greeting"] }),
  evals.RelevanceJudge(),
  evals.GoalJudge({ goal: "The user is greeted." }),
  evals.PairwiseJudge({ baseline: "Hi" }),
];
evals.describeEval("judges", { harness, judges, judgeHarness, judgeThreshold: null, httpReplay: true }, (it) => {
  it("all", ({ run }) => run("Greet me"));
});
