import type { JSX } from "preact";
import { overview, suiteName } from "../data.ts";
import { Estimate } from "../parts/charts.tsx";
import { Card, Facts, Table } from "../parts/layout.tsx";
import { Badge } from "../parts/marks.tsx";
import { href } from "../route.ts";

const suites = overview.suites.map((suite, index) => ({ ...suite, label: suiteName(index) }));

export function Suites(): JSX.Element {
  return (
    <Card title="Suites">
      <Table
        head={["Suite", "Pass rate", "Score", "Cases"]}
        rows={suites.map(({ label, file, passRate, score, counts, gate }) => [
          <>
            <a href={href("cases", { suite: label })}>{label}</a>
            <small class="line">{file}</small>
          </>,
          <Estimate meter={passRate} />,
          <Estimate meter={score} />,
          <span>
            {counts}
            {gate && (
              <small class={`line ${gate.problems.length > 0 ? "failed" : "passed"}`}>
                {gate.problems.join("; ") || `gate met: ${gate.text}`}
              </small>
            )}
          </span>,
        ])}
      />
    </Card>
  );
}

/** A card for each suite with variants, in which they stand side by side. */
export function Variants(): JSX.Element {
  const groups: (typeof suites)[] = [];
  for (const suite of suites.filter(({ variant }) => variant !== undefined)) {
    const last = groups.at(-1);
    if (last?.[0]?.name === suite.name && last[0].file === suite.file) last.push(suite);
    else groups.push([suite]);
  }
  return (
    <>
      {groups.map((group) => (
        <Card title={`Variants of ${group[0]?.name}`}>
          <div class="variants">
            {group.map(({ label, variant, passRate, score, spend, change }) => (
              <div>
                <h3>
                  <a href={href("cases", { suite: label })}>{variant}</a>{" "}
                  {change && <Badge word={change.verdict} />}
                </h3>
                <small>{change?.text ?? "the others are compared with it"}</small>
                <div class="part">
                  <small>passes</small>
                  <Estimate meter={passRate} />
                </div>
                {score && (
                  <div class="part">
                    <small>score</small>
                    <Estimate meter={score} />
                  </div>
                )}
                <Facts items={spend} />
              </div>
            ))}
          </div>
        </Card>
      ))}
    </>
  );
}
