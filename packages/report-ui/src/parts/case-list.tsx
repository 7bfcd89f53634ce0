import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
} from "@tanstack/virtual-core";
import type { JSX } from "preact";
import { useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";
import { useKeys } from "../hooks.ts";
import type { Params } from "../route.ts";
import { CaseRow } from "./case-row.tsx";

/** As `.row` in the style sheet. */
const ROW_HEIGHT = 56;

/** Where the list was left, so that coming back from a case does not lose the place. */
let left = { filters: "", offset: 0 };

/** Draws only the rows in view. */
export function CaseList({ indexes, params }: { indexes: number[]; params: Params }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [, redraw] = useReducer<number, unknown>((count) => count + 1, 0);
  const options = {
    count: indexes.length,
    overscan: 8,
    estimateSize: () => ROW_HEIGHT,
    getScrollElement: () => scroller.current,
    initialRect: { width: innerWidth, height: innerHeight },
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: redraw,
  };
  const [list] = useState(() => new Virtualizer<HTMLDivElement, Element>(options));
  list.setOptions(options);
  useLayoutEffect(() => list._didMount(), []);
  useLayoutEffect(() => list._willUpdate());

  const filters = JSON.stringify(params);
  useLayoutEffect(
    () => scroller.current?.scrollTo(0, left.filters === filters ? left.offset : 0),
    [filters],
  );

  function move(step: number): void {
    const from = document.activeElement?.closest("li")?.ariaPosInSet;
    const to = from ? Number(from) + step : (list.range?.startIndex ?? 0) + 1;
    scroller.current?.querySelector<HTMLElement>(`[aria-posinset="${to}"] a`)?.focus();
  }
  useKeys({
    j: () => move(1),
    ArrowDown: () => move(1),
    k: () => move(-1),
    ArrowUp: () => move(-1),
  });

  return (
    <div
      class="scroller"
      ref={scroller}
      onScroll={({ currentTarget }) => {
        left = { filters, offset: currentTarget.scrollTop };
      }}
    >
      <ul aria-label="Cases" style={{ height: `${list.getTotalSize()}px` }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li
            key={indexes[index]}
            aria-posinset={index + 1}
            aria-setsize={indexes.length}
            style={{ top: `${start}px` }}
          >
            <CaseRow index={indexes[index] as number} params={params} />
          </li>
        ))}
      </ul>
    </div>
  );
}
