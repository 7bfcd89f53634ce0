import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { overview, rows, suiteName } from "../data.ts";
import { exportCsv } from "../export-csv.ts";
import { useKeys } from "../hooks.ts";
import { CaseList } from "../parts/case-list.tsx";
import { Empty } from "../parts/layout.tsx";
import { amend, href, type Params } from "../route.ts";
import { filtersOf, useSelection } from "../select-rows.ts";

const FILTERS: Record<string, string[]> = {
  outcome: ["passed", "failed", "errored", "skipped", "flaky"],
  suite: [...new Set(overview.suites.map((_, index) => suiteName(index)))],
  judge: overview.judges.map(({ name }) => name),
  change: overview.comparison
    ? ["any", "broken", "newly failing", "flaky", "edited", "newly passing", "changed", "added"]
    : [],
};

function Filter({ name, params }: { name: string; params: Params }): JSX.Element | null {
  const choices = FILTERS[name] ?? [];
  if (choices.length === 0) return null;
  return (
    <select
      aria-label={name}
      class={params[name] && "set"}
      value={params[name] ?? ""}
      onChange={({ currentTarget }) => amend({ [name]: currentTarget.value })}
    >
      <option value="">{name === "change" ? "Changed or not" : `All ${name}s`}</option>
      {choices.map((choice) => (
        <option value={choice}>{choice === "any" ? "any change" : choice}</option>
      ))}
    </select>
  );
}

function Head({ sort = "outcome", judge }: Params): JSX.Element {
  const button = (column: string, label: string, style?: string): JSX.Element => (
    <button
      type="button"
      class={style}
      title={`Sort by ${column}`}
      aria-pressed={sort.endsWith(column)}
      onClick={() => amend({ sort: sort === column ? `-${column}` : column })}
    >
      {label}
      {sort === column ? " ↑" : sort === `-${column}` ? " ↓" : ""}
    </button>
  );
  return (
    <div class="row head">
      <span />
      {button("title", "Case")}
      {button("outcome", "Trials")}
      {button("score", judge ? "Judge" : "Score", "figure")}
      {button("tokens", "Tokens", "figure minor")}
      {button("time", "Time", "figure minor")}
    </div>
  );
}

export function CasesPage({ params }: { params: Params }): JSX.Element {
  const { indexes, isSearching, error } = useSelection(params);
  const [exportError, setExportError] = useState<string>();
  const search = useRef<HTMLInputElement>(null);
  useKeys({ "/": () => search.current?.focus() });
  const status = isSearching
    ? "Searching…"
    : `${indexes.length.toLocaleString("en")} of ${rows.length.toLocaleString("en")} cases`;
  return (
    <>
      <h1 class="unseen">Cases</h1>
      <div class="toolbar">
        <input
          ref={search}
          type="search"
          aria-label="Search"
          placeholder="Search cases"
          value={params.q ?? ""}
          onInput={({ currentTarget }) => amend({ q: currentTarget.value })}
          onKeyDown={(event) => {
            if (event.key !== "Enter" && event.key !== "ArrowDown") return;
            event.preventDefault();
            event.stopPropagation();
            document.querySelector<HTMLElement>("a.row")?.focus();
          }}
        />
        <label>
          <input
            type="checkbox"
            checked={!!params.deep}
            onChange={({ currentTarget }) => amend({ deep: currentTarget.checked ? "1" : "" })}
          />{" "}
          in transcripts
        </label>
        {Object.keys(FILTERS).map((name) => (
          <Filter name={name} params={params} />
        ))}
        <button
          type="button"
          class="button"
          disabled={indexes.length === 0}
          onClick={() => exportCsv(indexes).catch(({ message }) => setExportError(message))}
        >
          Export CSV
        </button>
      </div>
      <section class="card list">
        <Head {...params} />
        {indexes.length > 0 ? (
          <CaseList indexes={indexes} params={filtersOf(params)} />
        ) : (
          <Empty
            title={
              isSearching
                ? status
                : rows.length > 0
                  ? "No case matches"
                  : "No evals in these results"
            }
          >
            {rows.length > 0 && <a href={href("cases")}>Clear the filters</a>}
          </Empty>
        )}
        <footer>
          <span role="status">{error ?? exportError ?? status}</span>
          <span class="minor">
            <kbd>/</kbd> search <kbd>j</kbd>
            <kbd>k</kbd> move <kbd>enter</kbd> open
          </span>
        </footer>
      </section>
    </>
  );
}
