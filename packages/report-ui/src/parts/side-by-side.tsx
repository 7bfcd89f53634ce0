import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  alignCalls,
  type Call,
  type CallPair,
  describePair,
  differingCalls,
} from "../align-calls.ts";
import type { Step } from "../model.ts";
import { Card } from "./layout.tsx";
import { StepBox } from "./transcript.tsx";

interface Sides {
  before: Step[];
  after: Step[];
}

/** What stands on one line: a pair of calls, or the messages that each side has before its next call. */
interface Line extends Sides {
  pair?: CallPair;
}

const MAX_LISTED = 12;
const TONES = {
  added: "errored",
  dropped: "failed",
  changed: "errored",
  moved: "skipped",
  same: "skipped",
};

const callsIn = (steps: Step[]): Call[] =>
  steps
    .filter(({ isCall }) => isCall)
    .map(({ who, content }) => ({ name: who, arguments: content }));

/** Timing and replay state differ between any two runs, and say nothing about behaviour. */
const essence = (steps: Step[]): string =>
  JSON.stringify(steps.map((step) => ({ ...step, facts: undefined, reasoning: undefined })));

function linesOf({ before, after }: Sides, pairs: CallPair[]): Line[] {
  const [old, now] = [[...before], [...after]];
  const messages = (steps: Step[]): Step[] => {
    const call = steps.findIndex(({ isCall }) => isCall);
    return steps.splice(0, call < 0 ? steps.length : call);
  };
  const lines = pairs.flatMap((pair) => [
    { before: messages(old), after: messages(now) },
    {
      before: old.splice(0, Number(pair.before !== undefined)),
      after: now.splice(0, Number(pair.after !== undefined)),
      pair,
    },
  ]);
  return [...lines, { before: old, after: now }].filter(
    (line) => line.before.length + line.after.length > 0,
  );
}

/** The calls that were added, dropped or given other arguments. */
export function CallChanges({
  before,
  after,
  against,
}: Sides & { against: string }): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  const [old, now] = [callsIn(before), callsIn(after)];
  if (old.length + now.length === 0) return null;
  const differing = differingCalls(alignCalls(old, now));
  return (
    <Card title="Calls that differ" hint={`against ${against}`}>
      <div class="call-changes">
        {differing.length === 0 && <p>None: both made the same calls with the same arguments.</p>}
        {(showsAll ? differing : differing.slice(0, MAX_LISTED)).map((pair) => {
          const { name, detail } = describePair(pair, old, now);
          return (
            <p>
              <span class={`badge ${TONES[pair.change]}`}>{pair.change}</span>
              <code>
                <strong>{name}</strong> {detail}
              </code>
            </p>
          );
        })}
        {!showsAll && differing.length > MAX_LISTED && (
          <button type="button" class="link" onClick={() => setShowsAll(true)}>
            Show all {differing.length}
          </button>
        )}
      </div>
    </Card>
  );
}

/** Two transcripts, aligned on their calls. What comes before the first that differs is folded. */
export function SideBySide({
  labels,
  ...sides
}: Sides & { labels: [string, string] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const pairs = alignCalls(callsIn(sides.before), callsIn(sides.after));
  const differing = differingCalls(pairs);
  const lines = linesOf(sides, pairs);
  const first = lines.findIndex(({ pair }) => pair && pair === differing[0]);
  // The last words before that call often say why it was made.
  const from = showsAll || first < 0 ? 0 : Math.max(0, first - 1);
  const hidden = lines.slice(0, from).flatMap(({ after }) => after).length;
  const side = (label: string, steps: Step[], against?: Step): JSX.Element => (
    <div class="stacked" data-label={label}>
      {steps.map((step) => (
        <StepBox step={step} against={against} />
      ))}
    </div>
  );
  return (
    <div class="transcript">
      {essence(sides.before) === essence(sides.after) && (
        <p class="divider">The transcripts are the same</p>
      )}
      {from > 0 && (
        <p class="divider">
          <button type="button" class="link" onClick={() => setShowsAll(true)}>
            Show {hidden} earlier {hidden === 1 ? "step" : "steps"}
          </button>
        </p>
      )}
      {lines.map(
        ({ before, after, pair }, at) =>
          at >= from && (
            <div key={at} class={at === first ? "first-difference" : undefined}>
              {pair && differing.includes(pair) && (
                <p class="divider">
                  {at === first ? `First difference: ${pair.change}` : pair.change}
                </p>
              )}
              <div class="pair">
                {side(labels[0], before, pair?.change === "changed" ? after[0] : undefined)}
                {side(labels[1], after, pair?.change === "changed" ? before[0] : undefined)}
              </div>
            </div>
          ),
      )}
    </div>
  );
}
