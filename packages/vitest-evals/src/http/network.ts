import {
  configError,
  type FrameworkError,
  isFrameworkError,
} from "../base/errors/framework-error.ts";
import type { CaseNetwork, RunScope } from "../harness/run-scope.ts";
import { httpReplayMode } from "../replay/settings.ts";
import { type Pause, sendPaced } from "./pacing/paced-request.ts";
import { type Lookup, lookUp, serve } from "./recording/replay-request.ts";
import { chunksOf } from "./recording/response.ts";
import { faultOf, Tap } from "./tap.ts";
import {
  type Exchange,
  intercepted,
  interceptGlobally,
  type RequestHandler,
} from "./transport/interceptor.ts";
import { type Dispatcher, forward, readBody, type Sink } from "./transport/undici.ts";
import type { HttpReplayConfig } from "./types.ts";
import { usageInBody } from "./usage-in-body.ts";

/** What a suite wants done with requests. */
export interface NetworkOptions {
  replay: HttpReplayConfig | undefined;
  /** Given when requests are paced. It runs a wait with the case's clock stopped. */
  pause: Pause | undefined;
}

/** Replays, records and paces the requests of one attempt at a case. */
export class Network implements CaseNetwork, RequestHandler {
  readonly #options: NetworkOptions;

  constructor(options: NetworkOptions) {
    this.#options = options;
  }

  get isRecording(): boolean {
    return !!this.#options.replay && httpReplayMode() !== "off";
  }

  prepare(): void {
    // Read here, so that a wrong mode shows even when no request is made.
    httpReplayMode();
    interceptGlobally();
  }

  intercept<T>(dispatcher: T): T {
    return intercepted(dispatcher as Dispatcher) as T;
  }

  noteEscape(scope: RunScope, url: URL): void {
    if (!this.#replays(url)) return;
    scope.addFault(
      configError(
        `httpReplay: a request to ${url.hostname} went live through a dispatcher that replay cannot reach`,
        "set it with setGlobalDispatcher before the run, or leave the request out with httpReplay: { match }",
      ),
    );
  }

  async handle(exchange: Exchange): Promise<void> {
    const { scope, url, options, belongsToTool } = exchange;
    const body = await readBody(options.body);
    let lookup: Lookup | undefined;
    try {
      if (!belongsToTool && this.#replays(url))
        lookup = await lookUp(exchange, body, this.#options.replay ?? {}, httpReplayMode());
    } catch (error) {
      return refuse(exchange, faultOf(error));
    }
    if (lookup && "response" in lookup) {
      scope.addRequest({
        replayed: true,
        usage: usageInBody(Buffer.concat(chunksOf(lookup.response)).toString()),
      });
      return serve(exchange, lookup.response);
    }

    const tap = new Tap(exchange, lookup?.keep);
    const send = (sink: Sink): Promise<void> =>
      forward(
        exchange.dispatcher,
        { ...options, body: body.length > 0 ? body : null },
        exchange.client,
        sink,
      );
    try {
      const { pause } = this.#options;
      await (pause ? sendPaced(exchange, send, tap, pause) : send(tap));
    } catch (error) {
      tap.drop();
      if (!isFrameworkError(error)) throw error;
      await refuse(exchange, error);
    }
  }

  #replays(url: URL): boolean {
    const { match } = this.#options.replay ?? {};
    return this.isRecording && (!match || !!match(new URL(url)));
  }
}

/** Answers with a status that no SDK retries. The fault decides the case, whatever the app does. */
function refuse(exchange: Exchange, fault: FrameworkError): Promise<void> {
  exchange.scope.addFault(fault);
  const json = { error: { message: fault.message, type: fault.name } };
  return serve(exchange, { status: 400, headers: { "content-type": "application/json" }, json });
}
