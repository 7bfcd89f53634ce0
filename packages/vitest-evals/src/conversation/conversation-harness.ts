import type { MaybePromise } from "../base/async/maybe-promise.ts";
import type { OptionRules } from "../base/errors/check-options.ts";
import { checkOption, checkOptions, is, required } from "../base/errors/check-options.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { isRecord } from "../base/json/records.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { createHarness } from "../harness/create-harness.ts";
import { currentScope, type RunScope } from "../harness/run-scope.ts";
import type {
  CallableHarness,
  HarnessContext,
  HarnessMetadata,
  HarnessResult,
} from "../harness/types.ts";
import { JUDGE_HARNESS_RULE } from "../judges/judge-harness.ts";
import type { JudgeHarness } from "../judges/types.ts";
import type { HarnessRun } from "../session/types.ts";
import { Conversation } from "./conversation.ts";
import { nextMessage, STOP } from "./simulated-user.ts";

/** The user's messages, or who a simulated user is and what they want, with their first message if it is fixed. */
export type ConversationInput = readonly string[] | { user: string; opening?: string };

/** Answers one message, with text or with a harness's result. */
export type ConversationAgent<TOutput = string> = (
  message: string,
) => MaybePromise<string | HarnessResult<TOutput> | HarnessRun<TOutput>>;

/** Options of `conversationHarness`. */
export interface ConversationHarnessOptions<TOutput = string, TMetadata = HarnessMetadata> {
  /** Default `"conversation"`. */
  name?: string;
  /** Starts a conversation. It is called once for each run. */
  agent(context: HarnessContext<TMetadata>): MaybePromise<ConversationAgent<TOutput>>;
  /** The model that plays the user. The default is the suite's `judgeHarness`. */
  user?: JudgeHarness;
  /** The most messages that the agent gets. Default 10 from a simulated user, and all of a list. */
  maxTurns?: number;
}

const WHERE = "conversationHarness";
const DEFAULT_MAX_TURNS = 10;
const RULES: OptionRules<ConversationHarnessOptions> = {
  name: is.text,
  agent: required(is.function),
  user: JUDGE_HARNESS_RULE,
  maxTurns: is.count,
};

/** Makes a harness that talks with an agent for several turns. Its output is the agent's last reply. */
export function conversationHarness<TOutput = string, TMetadata = HarnessMetadata>(
  options: ConversationHarnessOptions<TOutput, TMetadata>,
): CallableHarness<ConversationInput, TOutput, TMetadata> {
  checkOptions(WHERE, options, RULES);
  return createHarness<ConversationInput, TOutput, TMetadata>({
    name: options.name ?? "conversation",
    async run({ input, ...context }) {
      const scope = currentScope() as RunScope;
      const {
        maxTurns = "length" in checked(input) ? Number.POSITIVE_INFINITY : DEFAULT_MAX_TURNS,
      } = options;
      const conversation = new Conversation<TOutput>(scope);
      const { history } = conversation;
      const next = (turn: number): MaybePromise<string | undefined> =>
        "length" in input
          ? input[turn]
          : (turn === 0 && input.opening) || nextMessage(scope, options.user, input.user, history);

      const agent = await options.agent(context);
      checkOption(WHERE, "what agent returns", agent, required(is.function));
      for (let turn = 0; ; turn++) {
        context.signal?.throwIfAborted();
        const message = await next(turn);
        if (message === undefined) return conversation.toResult();
        if (!("length" in input) && message.includes(STOP)) {
          if (turn === 0)
            throw new FrameworkError(
              "JudgeError",
              "the simulated user ended the conversation before it began",
            );
          return conversation.toResult({ lastWords: message });
        }
        if (turn === maxTurns) {
          const error = {
            type: "TurnLimit",
            message: `The conversation was stopped after ${countOf(turn, "turn")}, before the user ended it.`,
          };
          return conversation.toResult({ error });
        }
        await conversation.takeTurn(message, agent);
      }
    },
  });
}

function checked(input: ConversationInput): ConversationInput {
  const expects = "a list of the user's messages, or { user, opening }";
  const isList = Array.isArray(input) && input.length > 0 && input.every(is.text.accepts);
  checkOption(WHERE, "the input", input, {
    expects,
    required: true,
    accepts: (value) => isList || isRecord(value),
  });
  if (!isList)
    checkOptions(`${WHERE}'s input`, input, { user: required(is.text), opening: is.text });
  return input;
}
