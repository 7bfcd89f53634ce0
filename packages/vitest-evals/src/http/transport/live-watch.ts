import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { ClientRequest } from "node:http";
import { currentScope } from "../../harness/run-scope.ts";
import { proxyOrigins } from "../proxy-origins.ts";
import { endpointOf } from "../sent-request.ts";
import type { HttpReplayConfig } from "../types.ts";
import { isHandled } from "./interceptor.ts";
import type { DispatchOptions } from "./undici.ts";

/** Warns of each request that `strict` cannot serve because it never sees it. Returns what stops that. */
export function watchLiveRequests(
  { match }: HttpReplayConfig,
  warn: (message: string) => void,
): () => void {
  const note = (method: string, address: string, why: string): void => {
    const scope = currentScope();
    // A suite without `httpReplay` is meant to be live.
    if (isHandled() || (scope && !scope.case.network?.isRecording) || !URL.canParse(address))
      return;
    const url = new URL(address);
    if (proxyOrigins.has(url.origin) || (match && !match(url))) return;
    warn(`${endpointOf({ method, url })} went live in strict mode: ${why}.`);
  };
  const onFetch = (message: unknown): void => {
    const { origin, path, method } = (message as { request: DispatchOptions }).request;
    if (!currentScope()?.parent)
      note(
        method,
        `${origin}${path}`,
        "it was made outside run(), as from a hook or a test's body",
      );
  };
  const onHttp = (message: unknown): void => {
    const { request } = message as { request: ClientRequest };
    const address = `${request.protocol}//${request.getHeader("host") ?? request.host}${request.path}`;
    note(
      request.method,
      address,
      "it was made with node:http, which replay sees only through proxyUrl()",
    );
  };
  subscribe("undici:request:create", onFetch);
  subscribe("http.client.request.start", onHttp);
  return () => {
    unsubscribe("undici:request:create", onFetch);
    unsubscribe("http.client.request.start", onHttp);
  };
}
