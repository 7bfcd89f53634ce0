import type { JSX } from "preact";
import { rows } from "../data.ts";
import type { Change, ComparisonView } from "../model.ts";
import { CaseRow } from "../parts/case-row.tsx";
import { Card, Empty, Facts, Table } from "../parts/layout.tsx";
import { Badge, Mark } from "../parts/marks.tsx";
import { href } from "../route.ts";

const MAX_LISTED = 25;
const TITLES: Record<Change, string> = {
  broken: "Broken",
  "newly failing": "Newly failing",
  flaky: "Flaky",
  edited: "Edited",
  "newly passing": "Newly passing",
  changed: "Other scores, trials or errors",
  added: "Added",
};
const MARKS = { better: "passed", worse: "failed", inconclusive: "skipped" } as const;

function Changed({ change }: { change: Change }): JSX.Element | null {
  const indexes = [...rows.keys()].filter((index) => rows[index]?.change === change);
  if (indexes.length === 0) return null;
  return (
    <Card
      title={TITLES[change]}
      hint={<a href={href("cases", { change })}>All {indexes.length.toLocaleString("en")}</a>}
    >
      {indexes.slice(0, MAX_LISTED).map((index) => (
        <CaseRow index={index} params={{ change, compare: "1" }} />
      ))}
    </Card>
  );
}

export function ChangesPage({ comparison }: { comparison: ComparisonView }): JSX.Element {
  const { verdict, headline, notes, facts } = comparison;
  return (
    <>
      <section class="verdict">
        <h1>
          <span aria-hidden="true">
            <Mark outcome={MARKS[verdict]} />
          </span>
          {headline}
        </h1>
        {notes.map((note) => (
          <p>{note}</p>
        ))}
      </section>
      <Card title="Measures" hint="over the cases in both runs">
        <Table
          head={[
            "Measure",
            "Baseline",
            "This run",
            "Change",
            "95% interval",
            "p, corrected",
            "Verdict",
          ]}
          rows={comparison.rows.map((row) => [
            row.name,
            row.baseline,
            row.candidate,
            <strong>{row.delta}</strong>,
            row.interval,
            row.p,
            row.verdict ? <Badge word={row.verdict} /> : "not compared",
          ])}
        />
        <footer>
          <Facts items={facts} />
        </footer>
      </Card>
      {(Object.keys(TITLES) as Change[]).map((change) => (
        <Changed change={change} />
      ))}
      {!rows.some(({ change }) => change) && (
        <Empty title="No case changed">
          Each has the same outcome and scores as in the baseline.
        </Empty>
      )}
    </>
  );
}
