import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Json } from "../model.ts";

type Branch = Json[] | { [key: string]: Json };

const SHORT_TEXT = 900;
const SHORT_LINES = 14;
/** JSON up to this length fits on a line, and up to `SHORT_TEXT / 3` starts unfolded. */
const INLINE = 72;
const PAGE = 100;

/** Tools often return JSON as text. Text with a number too long to survive parsing stays text. */
function parsed(value: Json): Json {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value) || /[:,[]\s*-?\d{16}/.test(value))
    return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Text that folds when it is long. From `markAt` on, it is marked as differing. */
export function Text({ text, markAt }: { text: string; markAt?: number }): JSX.Element {
  const [isOpen, setOpen] = useState(markAt !== undefined);
  const start = text.slice(0, SHORT_TEXT).split("\n", SHORT_LINES).join("\n");
  const isLong = text.length > start.length + 200;
  const shown = isLong && !isOpen ? `${start.trimEnd()}…` : text;
  return (
    <div class="text">
      {markAt === undefined ? (
        shown || <span class="muted">(empty)</span>
      ) : (
        <>
          {shown.slice(0, markAt)}
          <mark>{shown.slice(markAt)}</mark>
        </>
      )}
      {isLong && (
        <button type="button" class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Show less" : `Show all ${text.length.toLocaleString("en")} characters`}
        </button>
      )}
    </div>
  );
}

function Leaf({ value }: { value: Json }): JSX.Element {
  if (typeof value !== "object" || value === null) {
    return typeof value === "string" && value.length > SHORT_TEXT ? (
      <Text text={value} />
    ) : (
      <span class={typeof value}>{typeof value === "string" ? `"${value}"` : String(value)}</span>
    );
  }
  const isList = Array.isArray(value);
  return (
    <>
      {isList ? "[" : "{"}
      {Object.entries(value).map(([key, item], index) => (
        <>
          {index > 0 && ", "}
          {!isList && <span class="key">{key}: </span>}
          <Leaf value={item} />
        </>
      ))}
      {isList ? "]" : "}"}
    </>
  );
}

function Node({
  name,
  value,
  unfold,
}: {
  name?: string;
  value: Json;
  unfold: boolean;
}): JSX.Element {
  const json = useMemo(() => JSON.stringify(value), [value]);
  const [isOpen, setOpen] = useState(unfold || json.length < SHORT_TEXT / 3);
  const [limit, setLimit] = useState(PAGE);
  const label = name !== undefined && <span class="key">{name}: </span>;
  if (typeof value !== "object" || json.length <= INLINE)
    return (
      <div>
        {label}
        <Leaf value={value} />
      </div>
    );
  const entries = Object.entries(value as Branch);
  const size = `${entries.length} ${Array.isArray(value) ? "item" : "field"}${entries.length === 1 ? "" : "s"}`;
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {label}
        {size} {!isOpen && <span class="muted">{json.slice(0, 200)}</span>}
      </summary>
      {isOpen &&
        entries
          .slice(0, limit)
          .map(([key, item]) => <Node name={key} value={item} unfold={unfold} />)}
      {isOpen && entries.length > limit && (
        <button type="button" class="link" onClick={() => setLimit(limit * 10)}>
          Show more
        </button>
      )}
    </details>
  );
}

/** Any value from a run. It is only ever put into the page as text. */
export function Value({
  value,
  markAt,
  unfold = false,
}: {
  value: Json;
  markAt?: number;
  unfold?: boolean;
}): JSX.Element {
  const json = useMemo(() => parsed(value), [value]);
  return typeof json === "string" ? (
    <Text text={json} markAt={markAt} />
  ) : (
    <div class="json">
      <Node value={json} unfold={unfold} />
    </div>
  );
}
