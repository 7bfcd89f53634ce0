import type { JSX } from "preact";
import type { Json, Step } from "../model.ts";
import { Facts } from "./layout.tsx";
import { Markdown } from "./markdown.tsx";
import { Text, Value } from "./value.tsx";

/** Where the word begins in which two texts part. */
function partingOf(own: Json | undefined, other: Json | undefined): number | undefined {
  if (typeof own !== "string" || typeof other !== "string" || own === other) return undefined;
  let at = 0;
  while (own[at] === other[at]) at++;
  while (at > 0 && /[\w\ud800-\udbff]/.test(own[at - 1] as string)) at--;
  return at;
}

/** One message or tool call. What differs from `against` is unfolded and marked. */
export function StepBox({ step, against }: { step: Step; against?: Step }): JSX.Element {
  const { who, isCall, error, reasoning, facts = [] } = step;
  const part = (name: "content" | "result"): JSX.Element | false =>
    step[name] !== undefined && (
      <Value
        value={step[name]}
        markAt={partingOf(step[name], against?.[name])}
        unfold={!!against && JSON.stringify(step[name]) !== JSON.stringify(against[name])}
      />
    );
  if (isCall) {
    return (
      <article class={error === undefined ? "step call" : "step call failed"}>
        <header>
          <code>{who}</code>
          {error !== undefined && <span class="badge failed">failed</span>}
          <Facts items={facts} />
        </header>
        {step.content !== undefined && (
          <div class="part">
            <small>args</small>
            {part("content")}
          </div>
        )}
        {step.result !== undefined && (
          <div class="part">
            <small>result</small>
            {part("result")}
          </div>
        )}
        {error !== undefined && (
          <div class="part error">
            <small>error</small>
            <Text text={error} />
          </div>
        )}
      </article>
    );
  }
  if (who === "system" && !against) {
    return (
      <details class="step system">
        <summary>
          system <span class="muted">{String(step.content).slice(0, 200)}</span>
        </summary>
        {part("content")}
      </details>
    );
  }
  return (
    <article class={`step message ${who}`}>
      <header>{who}</header>
      <div>
        {reasoning !== undefined && (
          <details class="reasoning">
            <summary>reasoning</summary>
            <Value value={reasoning} />
          </details>
        )}
        {who === "assistant" &&
        typeof step.content === "string" &&
        !/^\s*(?:\{|\[\s*[{"\d])/.test(step.content) ? (
          <Markdown text={step.content} />
        ) : (
          part("content")
        )}
      </div>
    </article>
  );
}

/** Counts the calls that failed, and leads to the first, which may be far down. */
export function FailedCalls({ steps }: { steps: Step[] }): JSX.Element | null {
  const count = steps.filter(({ error }) => error !== undefined).length;
  if (count === 0) return null;
  return (
    <button
      type="button"
      class="badge failed"
      onClick={() => document.querySelector(".call.failed")?.scrollIntoView({ block: "center" })}
    >
      {count} failed {count === 1 ? "call" : "calls"} ↓
    </button>
  );
}
