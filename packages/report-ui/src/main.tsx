import { type JSX, render } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { overview, rows } from "./data.ts";
import { Mark } from "./parts/marks.tsx";
import { href, useRoute } from "./route.ts";
import { CasePage } from "./views/case-page.tsx";
import { CasesPage } from "./views/cases-page.tsx";
import { ChangesPage } from "./views/changes-page.tsx";
import { OverviewPage } from "./views/overview-page.tsx";

function App(): JSX.Element {
  const { path, params } = useRoute();
  const [view, id] = path.split("/");
  const { comparison, startTime } = overview;
  useLayoutEffect(() => void scrollTo(0, 0), [path]);
  const tab = (to: string, isCurrent: boolean, label: string, count?: number): JSX.Element => (
    <a href={href(to)} aria-current={isCurrent ? "page" : undefined}>
      {label} {count !== undefined && <span class="count">{count.toLocaleString("en")}</span>}
    </a>
  );
  return (
    <>
      <header class="top">
        <span class="brand">
          <Mark outcome={overview.status} /> <span>vitest-evals</span>
        </span>
        <nav aria-label="Views">
          {tab("", !view, "Overview")}
          {tab("cases", view === "cases" || view === "case", "Cases", rows.length)}
          {comparison && tab("changes", view === "changes", "Changes")}
        </nav>
        {startTime && (
          <time>
            {new Date(startTime).toLocaleString(undefined, {
              dateStyle: "medium",
              timeStyle: "short",
            })}
          </time>
        )}
      </header>
      <main class={view === "cases" ? "fill" : undefined}>
        {view === "cases" ? (
          <CasesPage params={params} />
        ) : view === "case" ? (
          <CasePage id={id} params={params} />
        ) : view === "changes" && comparison ? (
          <ChangesPage comparison={comparison} />
        ) : (
          <OverviewPage />
        )}
      </main>
    </>
  );
}

render(<App />, document.getElementById("app") as HTMLElement);
