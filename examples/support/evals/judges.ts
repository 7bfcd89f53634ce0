import { createJudge, type JudgeContext } from "vitest-evals";

/** Every amount of money in the answer must have come from a tool. */
export const GroundedAmounts = createJudge(
  "GroundedAmounts",
  ({ output, toolCalls }: JudgeContext<unknown, string>) => {
    const numbersIn = (text: string, pattern: RegExp) => (text.match(pattern) ?? []).map(Number);
    const amounts = numbersIn(output, /(?<=\$)\d+(?:\.\d+)?/g);
    if (amounts.length === 0) return { score: null }; // Nothing to check, so abstain.

    const known = numbersIn(
      JSON.stringify(toolCalls.map(({ result }) => result)),
      /\d+(?:\.\d+)?/g,
    );
    const invented = amounts.filter((amount) => !known.includes(amount));
    return {
      score: 1 - invented.length / amounts.length,
      metadata: {
        rationale: invented.length
          ? `No tool gave $${invented.join(" or $")}.`
          : "Every amount came from a tool.",
      },
    };
  },
);
