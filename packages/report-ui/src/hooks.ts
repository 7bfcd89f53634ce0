import { useLayoutEffect, useState } from "preact/hooks";

/** Single-key shortcuts, which rest while a field has the focus. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = actions[event.key];
      const isTyping = (event.target as Element).matches("input[type=search], select");
      if (!action || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
}

/** The outcome of `load` for the current `key`; empty while it is under way. */
export function useLoaded<T>(
  key: unknown,
  load: (signal: AbortSignal) => Promise<T>,
): { value?: T; error?: string } {
  const [state, setState] = useState<{ key?: unknown; value?: T; error?: string }>({});
  useLayoutEffect(() => {
    const controller = new AbortController();
    const settle = (outcome: object): unknown =>
      controller.signal.aborted || setState({ key, ...outcome });
    load(controller.signal).then(
      (value) => settle({ value }),
      (error) => settle({ error: error.message }),
    );
    return () => controller.abort();
  }, [key]);
  return state.key === key ? state : {};
}
