import type { JSX } from "preact";
import { history } from "../data.ts";
import type { Figure, Outcome } from "../model.ts";
import { Mark } from "./marks.tsx";

const OUTCOMES: Record<string, Outcome> = { p: "passed", f: "failed", e: "errored" };

function runLabel(index: number): string {
  const { name, startTime } = history?.runs[index] ?? {};
  return startTime ? `${name}, ${new Date(startTime).toLocaleString()}` : String(name);
}

/** The axis starts at zero, so that noise looks like noise. */
function Line({ figures }: { figures: (Figure | null)[] }): JSX.Element {
  const most = Math.max(...figures.map((figure) => figure?.[0] ?? 0)) || 1;
  const points = figures.flatMap((figure, index) =>
    figure
      ? {
          x: `${2 + (96 * index) / (figures.length - 1)}%`,
          y: 52 - (46 * figure[0]) / most,
          index,
          text: figure[1],
        }
      : [],
  );
  return (
    <svg
      class="trend"
      role="img"
      aria-label={`From the oldest run: ${points.map(({ text }) => text).join(", ")}`}
    >
      <line class="axis" x1="0" x2="100%" y1="52" y2="52" />
      {points.map(({ x, y, index, text }, at) => (
        <>
          {at > 0 && <line x1={points[at - 1]?.x} y1={points[at - 1]?.y} x2={x} y2={y} />}
          <circle cx={x} cy={y} r="3.5">
            <title>{`${text} in ${runLabel(index)}`}</title>
          </circle>
        </>
      ))}
    </svg>
  );
}

export function Trends(): JSX.Element | null {
  if (!history) return null;
  return (
    <div class="columns">
      {history.series.map(({ name, figures }) => (
        <section class="card stat">
          <h2>
            {name} over {figures.length} runs
          </h2>
          <small>
            {figures.find(Boolean)?.[1]} → {figures.findLast(Boolean)?.[1]}
          </small>
          <Line figures={figures} />
        </section>
      ))}
    </div>
  );
}

export function CaseHistory({ index }: { index: number }): JSX.Element | null {
  const marks = history?.marks[index];
  if (!marks) return null;
  return (
    <p class="past">
      <small>History, oldest first</small>
      {[...marks].map((letter, run) => (
        <span title={runLabel(run)}>
          <Mark outcome={OUTCOMES[letter] ?? "skipped"} />
        </span>
      ))}
    </p>
  );
}
