import type { ComponentChildren, JSX } from "preact";
import type { Problem } from "../model.ts";
import { Text } from "./value.tsx";

interface Titled {
  title: string;
  hint?: ComponentChildren;
  children?: ComponentChildren;
}

export function Card({ title, hint, children }: Titled): JSX.Element {
  return (
    <section class="card">
      <header>
        <h2>{title}</h2>
        {hint && <small>{hint}</small>}
      </header>
      {children}
    </section>
  );
}

export function Empty({ title, children }: Titled): JSX.Element {
  return (
    <div class="empty">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

/** A table whose rows stack on a phone, each cell under its column's name. */
export function Table({
  head,
  rows,
}: {
  head: string[];
  rows: ComponentChildren[][];
}): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {head.map((name) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells]) => (
          <tr>
            <th scope="row">{first}</th>
            {cells.map((cell, index) => (
              <td data-label={head[index + 1]}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Facts({ items }: { items: string[] }): JSX.Element {
  return (
    <span class="facts">
      {items.map((item) => (
        <span>{item}</span>
      ))}
    </span>
  );
}

export function ProblemBox({ problem, tone }: { problem: Problem; tone: string }): JSX.Element {
  const { title, where, text, diff } = problem;
  return (
    <div class={`problem ${tone}`}>
      <header>
        <strong>{title}</strong>
        {where && <code>{where}</code>}
      </header>
      <Text text={text} />
      {diff && (
        <pre>
          {diff.split("\n").map((line) => (
            <span class={{ "-": "passed", "+": "failed" }[line[0] as string]}>{`${line}\n`}</span>
          ))}
        </pre>
      )}
    </div>
  );
}
