import { expect, expectTypeOf, test } from "vitest";
import { defineConfig } from "vitest/config";
import {
  createHarness,
  createJudge,
  describeEval,
  type JudgeContext,
  StructuredOutputJudge,
  ToolCallJudge,
  toolCalls,
} from "vitest-evals";
import { evalsConfig } from "vitest-evals/config";
import { executeWithReplay, replayable } from "vitest-evals/replay";
import { z } from "zod";

interface Refund {
  status: "approved" | "denied";
  at: Date;
}
interface Criteria {
  expectedStatus: Refund["status"];
}

const refunds = createHarness<{ id: number }, Refund, Criteria>({
  name: "refunds",
  run({ input, metadata, trial }) {
    expectTypeOf(input).toEqualTypeOf<{ id: number }>();
    expectTypeOf(metadata).toEqualTypeOf<Criteria>();
    expectTypeOf(trial).toEqualTypeOf<number>();
    return { output: { status: "approved", at: new Date() } };
  },
});
const words = createHarness({
  name: "words",
  run: async ({ input }: { input: string }) => ({ output: input.split(" ") }),
});

const OnText = createJudge("OnText", async ({ output }: JudgeContext<string, string>) => ({
  score: output.length,
}));
const OnRefund = createJudge(
  "OnRefund",
  ({ output, metadata }: JudgeContext<unknown, Refund, Criteria>) => ({
    score: Number(output.status === metadata.expectedStatus),
  }),
);
const OnAnything = createJudge("OnAnything", ({ session }) => ({ score: session.messages.length }));
const WithOption = createJudge("WithOption", ({ limit }: JudgeContext & { limit: number }) => ({
  score: limit,
}));

describeEval(
  "types flow from the harness",
  {
    harness: refunds,
    judges: [
      OnRefund,
      OnAnything,
      ToolCallJudge({ params: (expected: object, actual: object) => expected === actual }),
      { judge: StructuredOutputJudge(), weight: 2, threshold: 1 },
      createJudge("Inline", ({ input, output, metadata }) => {
        expectTypeOf(input.id).toEqualTypeOf<number>();
        expectTypeOf(output.at).toEqualTypeOf<Date>();
        expectTypeOf(metadata.expectedStatus).toEqualTypeOf<Refund["status"]>();
        return { score: null };
      }),
    ],
  },
  (it) => {
    it("to run and its result", async ({ run }) => {
      const result = await run({ id: 1 }, { metadata: { expectedStatus: "denied" } });
      expectTypeOf(result.output).toEqualTypeOf<Refund>();
      toolCalls(result);
      toolCalls(result.session);
      // @ts-expect-error the input has the wrong type
      await run("1");
      // @ts-expect-error the metadata has the wrong type
      await run({ id: 1 }, { metadata: { expectedStatus: "maybe" } });

      await expect(result).toSatisfyJudge(OnRefund, { threshold: null });
      await expect(result).not.toSatisfyJudge(ToolCallJudge(), { expectedTools: ["a"] });
      await expect(result.session).toSatisfyJudge(OnText);
      await expect(result.output.status).toSatisfyJudge(OnText);
      await expect(run({ id: 1 })).resolves.toSatisfyJudge(OnAnything);
      await expect(result).toSatisfyJudge(WithOption, { limit: 1 });
      // @ts-expect-error the judge cannot take the output
      await expect(result).toSatisfyJudge(OnText);
      // @ts-expect-error the judge's option has the wrong type
      await expect(result).toSatisfyJudge(WithOption, { limit: "1" });
    });

    it.extend<{ id: number }>({ id: 1 }).for([{ n: 1 }])(
      "with fixtures",
      async ({ n }, { run, id }) => {
        expectTypeOf((await run({ id: id + n })).output).toEqualTypeOf<Refund>();
      },
    );
  },
);

describeEval(
  "variants",
  { variants: { a: words, b: words }, trials: 2, gate: { passRate: 0.5 } },
  (it) => {
    it("share their types", { trials: 3, minPasses: 2 }, async ({ run, trial }) => {
      expectTypeOf((await run(String(trial))).output).toEqualTypeOf<string[]>();
    });
  },
);

describeEval("inferred", { harness: words }, (it) => {
  it("takes any metadata when the harness declares none", async ({ run }) => {
    const metadata: Criteria = { expectedStatus: "denied" };
    expectTypeOf((await run("a", { metadata })).output).toEqualTypeOf<string[]>();
  });
});

// @ts-expect-error the judge cannot take the output
describeEval("wrong judge", { harness: refunds, judges: [OnText] }, () => {});
// @ts-expect-error the judge cannot take the output
describeEval("wrong weighted judge", { harness: words, judges: [{ judge: OnText }] }, () => {});

test("schemas and replay", async () => {
  expect(1).toMatchSchema(z.number());
  expect({ a: 1 }).toEqual({
    a: expect.toMatchSchema(z.number()),
    b: expect.not.toMatchSchema(z.number()),
  });
  // @ts-expect-error this is no schema
  expect(1).toMatchSchema({});

  const find = replayable("find", async (query: { id: number }) => [query.id], {
    key: ({ id }) => id,
  });
  expectTypeOf(find).toEqualTypeOf<(query: { id: number }) => Promise<number[]>>();
  const { result } = await executeWithReplay({
    toolName: "a",
    args: { id: 1 },
    execute: async ({ id }) => id,
  });
  expectTypeOf(result).toEqualTypeOf<number>();
});

defineConfig({ test: evalsConfig({ testTimeout: 1 }) });
defineConfig({ test: { projects: [{ test: evalsConfig({ name: "evals" }) }] } });

test("httpReplay takes a word, or a config whose functions are typed", () => {
  describeEval("word", { harness: refunds, httpReplay: "models" }, () => {});
  describeEval(
    "config",
    { harness: refunds, httpReplay: { match: (url) => url.hostname === "x" } },
    () => {},
  );
  // @ts-expect-error
  describeEval("misspelt", { harness: refunds, httpReplay: { macth: () => true } }, () => {});
});
