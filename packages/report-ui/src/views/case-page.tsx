import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { loadCase, rows, suiteName } from "../data.ts";
import { useKeys, useLoaded } from "../hooks.ts";
import type { Row } from "../model.ts";
import { CaseHistory } from "../parts/history.tsx";
import { Empty } from "../parts/layout.tsx";
import { Badge, Mark } from "../parts/marks.tsx";
import { href, type Params } from "../route.ts";
import { filtersOf, useSelection } from "../select-rows.ts";
import { CaseBody } from "./case-body.tsx";

export function CasePage({ id, params }: { id: string | undefined; params: Params }): JSX.Element {
  const index = rows.findIndex((row) => row.id === id);
  if (index >= 0) return <FoundCase index={index} params={params} />;
  return (
    <Empty title="This report has no such case">
      It may have been renamed. <a href={href("cases")}>See all cases</a>
    </Empty>
  );
}

function FoundCase({ index, params }: { index: number; params: Params }): JSX.Element {
  const { title, outcome, suite, flaky, change } = rows[index] as Row;
  const { value: view, error } = useLoaded(index, () => loadCase(index));
  const { indexes } = useSelection(params);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), [index]);

  const filters = filtersOf(params);
  const at = indexes.indexOf(index);
  const [previous, next] = [-1, 1].map((step) => {
    const row = rows[indexes[at + step] ?? -1];
    return row && href(`case/${row.id}`, { ...filters, compare: params.compare, raw: params.raw });
  });
  const go = (to: string | undefined) => (): unknown => to && location.assign(to);
  useKeys({ j: go(next), k: go(previous), Escape: go(href("cases", filters)) });
  return (
    <>
      <nav class="crumbs" aria-label="Cases">
        <span>
          <a href={href("cases", filters)}>Cases</a> /{" "}
          <a href={href("cases", { suite: suiteName(suite) })}>{suiteName(suite)}</a>
        </span>
        {at >= 0 && (
          <small>
            {at + 1} of {indexes.length}
          </small>
        )}
        {previous && (
          <a class="button" href={previous}>
            Previous <kbd class="minor">k</kbd>
          </a>
        )}
        {next && (
          <a class="button" href={next}>
            Next <kbd class="minor">j</kbd>
          </a>
        )}
      </nav>
      <section class="verdict">
        <h1 ref={heading} tabIndex={-1}>
          <Mark outcome={outcome} />
          {title}
        </h1>
        <p>
          <code>{view?.where}</code> {flaky && <Badge word="flaky" />}{" "}
          {change && <Badge word={change} />}
        </p>
        <CaseHistory index={index} />
      </section>
      {error && <Empty title="This case cannot be read">{error}</Empty>}
      {view && <CaseBody key={index} view={view} params={params} />}
    </>
  );
}
