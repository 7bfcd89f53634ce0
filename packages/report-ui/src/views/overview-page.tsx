import type { JSX } from "preact";
import { overview, rows } from "../data.ts";
import type { Meter } from "../model.ts";
import { CaseRow } from "../parts/case-row.tsx";
import { Estimate, Histogram, Scale, Share } from "../parts/charts.tsx";
import { Trends } from "../parts/history.tsx";
import { Card, Empty, Facts, ProblemBox, Table } from "../parts/layout.tsx";
import { Mark } from "../parts/marks.tsx";
import { href } from "../route.ts";
import { Suites, Variants } from "./suites.tsx";

const MAX_LISTED = 5;

function Headline({
  title,
  meter,
  otherwise,
}: {
  title: string;
  meter?: Meter;
  otherwise: string;
}): JSX.Element {
  return (
    <section class="card stat">
      <h2>{title}</h2>
      <p>
        <strong>{meter?.text ?? "–"}</strong>{" "}
        <small>{meter ? `95% interval ${meter.interval}` : otherwise}</small>
      </p>
      {meter && <Scale meter={meter} />}
    </section>
  );
}

function Outcomes(): JSX.Element {
  return (
    <section class="card stat">
      <h2>Cases</h2>
      <p class="counts">
        {overview.counts.map(([word, [, text]]) => (
          <a href={href("cases", { outcome: word })}>
            <strong>{text}</strong> <small>{word}</small>
          </a>
        ))}
      </p>
      <span class="stack">
        {overview.counts
          .filter(([word]) => word !== "flaky")
          .map(([word, [count]]) => (
            <i class={word} style={{ flexGrow: count }} />
          ))}
      </span>
    </section>
  );
}

function NotPassed(): JSX.Element | null {
  const indexes = [...rows.keys()].filter((index) =>
    ["failed", "errored"].includes(rows[index]?.outcome ?? ""),
  );
  if (indexes.length === 0) return null;
  return (
    <Card
      title="Did not pass"
      hint={
        indexes.length > MAX_LISTED && (
          <a href={href("cases")}>All {indexes.length.toLocaleString("en")}</a>
        )
      }
    >
      {indexes.slice(0, MAX_LISTED).map((index) => (
        <CaseRow index={index} params={{}} />
      ))}
    </Card>
  );
}

function Numbers(): JSX.Element {
  const { judges, passK, percentiles, usage } = overview;
  return (
    <>
      <div class="columns">
        <Headline
          title={passK.length > 1 ? "Pass rate over trials" : "Pass rate"}
          meter={overview.passRate}
          otherwise="no case ran"
        />
        <Headline title="Mean score" meter={overview.score} otherwise="nothing was scored" />
        <Outcomes />
      </div>
      <NotPassed />
      <Trends />
      {judges.length > 0 && (
        <Card title="Judges" hint="bands are 95% intervals">
          <Table
            head={["Judge", "Mean", "Scores 0–1", "Scored"]}
            rows={judges.map(({ name, score, histogram, scored }) => [
              <a href={href("cases", { judge: name, sort: "score" })}>{name}</a>,
              <Estimate meter={score} />,
              <Histogram bins={histogram} />,
              scored,
            ])}
          />
        </Card>
      )}
      <Variants />
      <Suites />
      {overview.slicings.map(({ title, field, slices }) => (
        <Card title={title} hint="lowest first">
          <Table
            head={[field, "Pass rate", "Cases"]}
            rows={slices.map(({ value, passRate, cases }) => [
              value,
              <Estimate meter={passRate} />,
              cases,
            ])}
          />
        </Card>
      ))}
      <div class="columns">
        {passK.length > 1 && (
          <Card title="Reliability" hint="over k trials of a case">
            <Table
              head={["k", "pass^k: all pass", "pass@k: one passes"]}
              rows={passK.map(({ k, all, any }) => [
                k,
                ...[all, any].map(([value, text]) => (
                  <span class="estimate">
                    <strong>{text}</strong>
                    <Share value={value} />
                  </span>
                )),
              ])}
            />
          </Card>
        )}
        {percentiles.length > 0 && (
          <Card title="Usage" hint="per run">
            <Table
              head={["Measure", "Median", "p90", "p99", "Most"]}
              rows={percentiles.map(({ name, values }) => [name, ...values])}
            />
            {usage.length > 0 && (
              <footer>
                <Facts items={usage} />
              </footer>
            )}
          </Card>
        )}
      </div>
    </>
  );
}

export function OverviewPage(): JSX.Element {
  const { status, headline, reasons, comparison, outside, warnings } = overview;
  return (
    <>
      <section class="verdict">
        <h1>
          <Mark outcome={status} />
          {headline}
        </h1>
        {reasons.map((reason) => (
          <p>{reason}</p>
        ))}
        {comparison && (
          <p>
            <a href={href("changes")}>{comparison.headline}</a>
          </p>
        )}
      </section>
      {outside.map((problem) => (
        <ProblemBox problem={problem} tone="failed" />
      ))}
      {warnings.map((text) => (
        <ProblemBox problem={{ title: "Warning", text }} tone="errored" />
      ))}
      {rows.length > 0 ? (
        <Numbers />
      ) : (
        <Empty title="No evals in these results">
          Check that Vitest's <code>include</code> finds the files that call{" "}
          <code>describeEval</code>.
        </Empty>
      )}
    </>
  );
}
