import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import type { CallInProgress } from "../../harness/run-scope.ts";
import {
  currentCall,
  currentScope,
  outsideAnyRun,
  type RunScope,
} from "../../harness/run-scope.ts";
import { proxyOrigins } from "../proxy-origins.ts";
import { Client, type Dispatcher, type DispatchOptions, type Handler } from "./undici.ts";

/** One request that a run has made. */
export interface Exchange {
  scope: RunScope;
  url: URL;
  options: DispatchOptions;
  client: Client;
  dispatcher: Dispatcher;
  /** The call of a tool that it was made inside. */
  toolCall: CallInProgress | undefined;
}

/** What a suite does with the requests of its runs. */
export interface RequestHandler {
  handle(exchange: Exchange): Promise<void>;
  /** Told of a request that went to the network without passing `handle`. */
  noteEscape(scope: RunScope, method: string, url: URL): void;
}

const GLOBAL_DISPATCHERS = ["undici.globalDispatcher.1", "undici.globalDispatcher.2"].map(
  Symbol.for,
);
const NEEDS_REAL_THIS = new Set<PropertyKey>(["close", "destroy", "on", "once", "off", "emit"]);

const wrappers = new WeakMap<object, Dispatcher>();
const handled = new AsyncLocalStorage<true>();
let isWatching = false;

/** Whether the calling code is sending on a request that its suite has seen. */
export function isHandled(): boolean {
  return handled.getStore() === true;
}

/** What keeps `fetch` from using the dispatcher that this module can reach, if anything does. */
export function obstacleToInterception(): string | undefined {
  if ("happyDOM" in globalThis) return "happy-dom, which has a fetch of its own";
  return Headers instanceof Function ? undefined : "a vm pool";
}

/** The handler for the calling code, if that is a run or a judge of a suite that has one. */
function handlerHere(): { scope: RunScope; handler: RequestHandler } | undefined {
  const scope = currentScope();
  const handler = scope?.parent && (scope.case.network as RequestHandler | undefined);
  return scope && handler ? { scope, handler } : undefined;
}

/** A view of a dispatcher that hands the requests of runs to their suite. */
export function intercepted(dispatcher: Dispatcher): Dispatcher {
  const known = wrappers.get(dispatcher);
  if (known) return known;
  const dispatch = (options: DispatchOptions, app: Handler): unknown => {
    const here = handlerHere();
    if (
      !here ||
      options.upgrade ||
      options.method === "CONNECT" ||
      proxyOrigins.has(String(options.origin))
    )
      return outsideAnyRun(() => dispatcher.dispatch(options, app));
    const url = new URL(String(options.origin).replace(/\/$/, "") + options.path);
    const client = new Client(app);
    const exchange = {
      scope: here.scope,
      url,
      options,
      client,
      dispatcher,
      toolCall: currentCall(),
    };
    // Outside the run, so that the request is not intercepted again on its way out.
    outsideAnyRun(() => handled.run(true, () => here.handler.handle(exchange))).catch((error) =>
      client.fail(error),
    );
    return true;
  };
  const wrapper = new Proxy(dispatcher, {
    get(target, name) {
      const value = name === "dispatch" ? dispatch : Reflect.get(target, name);
      return NEEDS_REAL_THIS.has(name) && typeof value === "function" ? value.bind(target) : value;
    },
  });
  wrappers.set(dispatcher, wrapper).set(wrapper, wrapper);
  return wrapper;
}

/** Wraps the global dispatchers as they are now; the user may have replaced them since last time. */
export function interceptGlobally(): void {
  const globals = globalThis as Record<symbol, Dispatcher | undefined>;
  // Node makes its dispatcher when any part of `fetch` is first used.
  new Headers();
  for (const key of GLOBAL_DISPATCHERS) globals[key] &&= intercepted(globals[key]);
  if (isWatching) return;
  isWatching = true;
  subscribe("undici:request:create", (message) => {
    const { origin, path, method } = (message as { request: DispatchOptions }).request;
    const here = currentCall()?.replayed ? undefined : handlerHere();
    const url = `${origin}${path}`;
    if (here && URL.canParse(url)) here.handler.noteEscape(here.scope, method, new URL(url));
  });
}
