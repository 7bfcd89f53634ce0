import { canonicalJson } from "../base/json/canonical-json.ts";
import type { NormalizedMessage } from "../session/types.ts";

/**
 * What one turn adds to a conversation's transcript. A turn's own transcript may repeat the earlier
 * turns, and may give the user's message in a template or not at all.
 */
export function newInTurn(
  said: string,
  turn: readonly NormalizedMessage[],
  earlier: readonly NormalizedMessage[],
): NormalizedMessage[] {
  const signature = ({ role, content, toolCalls: calls }: NormalizedMessage): string =>
    canonicalJson([
      role,
      content || null,
      calls?.map((call) => [call.name, call.arguments ?? null]) ?? null,
    ]);
  const known = new Set(earlier.map(signature));
  const exact = turn.findLastIndex(({ role, content }) => role === "user" && content === said);
  const start = exact >= 0 ? exact : turn.findLastIndex(({ role }) => role === "user");
  const before = turn
    .slice(0, Math.max(0, start))
    .filter(
      (message) =>
        (message.role === "system" || message.toolCalls) && !known.has(signature(message)),
    );
  const isSystem = ({ role }: NormalizedMessage): boolean => role === "system";
  return [
    ...before.filter(isSystem),
    { role: "user", content: said },
    ...before.filter((each) => !isSystem(each)),
    ...turn.slice(start + 1),
  ];
}
