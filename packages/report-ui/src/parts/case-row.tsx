import type { JSX } from "preact";
import { rows, suiteName } from "../data.ts";
import type { Row } from "../model.ts";
import { href, type Params } from "../route.ts";
import { scoreOf } from "../select-rows.ts";
import { Badge, Mark, TrialMarks } from "./marks.tsx";

export function CaseRow({ index, params }: { index: number; params: Params }): JSX.Element {
  const row = rows[index] as Row;
  return (
    <a class="row" href={href(`case/${row.id}`, params)}>
      <Mark outcome={row.outcome} />
      <span class="name">
        <span>
          <strong>{row.title}</strong>
          {row.flaky && <Badge word="flaky" />}
          {row.change && <Badge word={row.change} />}
        </span>
        <small>
          {suiteName(row.suite)}
          {row.note && ` · ${row.note}`}
        </small>
      </span>
      <TrialMarks marks={row.marks} />
      <span class="figure">{scoreOf(row, params.judge)?.[1] ?? "–"}</span>
      <span class="figure minor">{row.tokens?.[1] ?? "–"}</span>
      <span class="figure minor">{row.time?.[1] ?? "–"}</span>
    </a>
  );
}
