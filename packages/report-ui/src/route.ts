import { useLayoutEffect, useState } from "preact/hooks";

export type Params = Record<string, string | undefined>;

/** The URL holds all that a view shows: `#/cases?outcome=failed`, `#/case/<id>?trial=2`. */
export interface Route {
  path: string;
  params: Params;
}

function current(): Route {
  const [, path = "", query = ""] = /^#?\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { path, params: Object.fromEntries(new URLSearchParams(query)) };
}

export function href(path: string, params: Params = {}): string {
  const query = new URLSearchParams(
    Object.entries(params).filter((entry): entry is [string, string] => !!entry[1]),
  ).toString();
  return `#/${path}${query && `?${query}`}`;
}

/** Changes the current view without a new entry in the history. */
export function amend(changes: Params): void {
  const { path, params } = current();
  location.replace(href(path, { ...params, ...changes }));
  // The real event comes later, and a text field must not lag behind what is typed.
  dispatchEvent(new Event("hashchange"));
}

export function useRoute(): Route {
  const [, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return current();
}
