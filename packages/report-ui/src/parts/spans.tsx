import type { JSX } from "preact";
import type { SpanView } from "../model.ts";
import { Card, Facts } from "./layout.tsx";
import { Text, Value } from "./value.tsx";

function Span({
  name,
  depth,
  facts,
  place: [start, length],
  error,
  attributes,
}: SpanView): JSX.Element {
  return (
    <div class="span">
      <details style={{ marginLeft: `${depth * 12}px` }}>
        <summary>
          <code>{name}</code> {error !== undefined && <span class="badge failed">failed</span>}{" "}
          <Facts items={facts} />
        </summary>
        {error !== undefined && <Text text={error} />}
        {attributes !== undefined && <Value value={attributes} />}
      </details>
      <i style={{ marginLeft: `${start * 100}%`, width: `${length * 100}%` }} />
    </div>
  );
}

/** A run's spans as a tree, each with its place in time. */
export function Spans({ spans }: { spans: SpanView[] | undefined }): JSX.Element | null {
  return spans?.length ? (
    <Card title="Spans">
      <div class="padded">{spans.map(Span)}</div>
    </Card>
  ) : null;
}
