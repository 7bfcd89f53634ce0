import { STATUS_CODES } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  configError,
  type FrameworkError,
  isFrameworkError,
} from "../base/errors/framework-error.ts";
import type { CaseNetwork, RequestRecord } from "../harness/run-scope.ts";
import { beginSkip, onClose, type RunScope } from "../harness/run-scope.ts";
import { fieldsOf } from "../providers/fields.ts";
import type { Reading } from "../providers/model-call.ts";
import { isModelPath } from "../providers/model-call.ts";
import { parseBody } from "../providers/wire/body.ts";
import { hasPlaceholder } from "../redact/placeholders.ts";
import { withSecretsRestored } from "../redact/redact.ts";
import { httpReplayMode } from "../replay/settings.ts";
import { sumCalls } from "../session/sum-usage.ts";
import type { Pause } from "./pacing/paced-request.ts";
import { sendPaced } from "./pacing/paced-request.ts";
import type { Lookup } from "./recording/cassette.ts";
import { Cassette, readRecorded } from "./recording/cassette.ts";
import { chunksOf } from "./recording/response.ts";
import type { SentRequest } from "./sent-request.ts";
import { endpointOf, readRequest } from "./sent-request.ts";
import { faultOf, Tap } from "./tap.ts";
import type { Exchange, RequestHandler } from "./transport/interceptor.ts";
import { intercepted, interceptGlobally, obstacleToInterception } from "./transport/interceptor.ts";
import type { Dispatcher, Sink } from "./transport/undici.ts";
import { forward, readBody } from "./transport/undici.ts";
import type { HttpReplayConfig, HttpResponse } from "./types.ts";

/** What a suite wants done with requests. */
export interface NetworkOptions {
  replay: HttpReplayConfig | undefined;
  /** Given when requests are paced. It runs a wait with the case's clock stopped. */
  pause: Pause | undefined;
  warn(message: string): void;
}

/** Replays, records, paces and reads the requests of one attempt at a case. */
export class Network implements CaseNetwork, RequestHandler {
  readonly #options: NetworkOptions;
  readonly #cassette: Cassette;

  constructor(options: NetworkOptions) {
    this.#options = options;
    this.#cassette = new Cassette(options.replay ?? {}, options.warn);
  }

  get isRecording(): boolean {
    return !!this.#options.replay && httpReplayMode() !== "off";
  }

  get makesTranscripts(): boolean {
    return !!this.#options.replay?.models;
  }

  warn(message: string): void {
    this.#options.warn(message);
  }

  prepare(): void {
    // Read here, so that a wrong mode shows even when no request is made.
    const isStrict = httpReplayMode() === "strict";
    const obstacle = this.#options.replay && obstacleToInterception();
    if (obstacle) {
      const problem = `httpReplay cannot see requests under ${obstacle}`;
      const fix = 'run evals with environment "node" and the pool "forks" or "threads"';
      if (isStrict || this.makesTranscripts) throw configError(problem, fix);
      if (this.isRecording) this.warn(`${problem}, so they went live: ${fix}.`);
    }
    interceptGlobally();
  }

  intercept<T>(dispatcher: T): T {
    return intercepted(dispatcher as Dispatcher) as T;
  }

  noteEscape(scope: RunScope, method: string, url: URL): void {
    const mayBeReplayed =
      !this.makesTranscripts || (method === "POST" && isModelPath(url.pathname));
    if (!mayBeReplayed || !this.#matches(url)) return;
    scope.addFault(
      configError(
        `httpReplay: a request to ${url.hostname} went live through a dispatcher that replay cannot reach`,
        "set it with setGlobalDispatcher before the run, or leave the request out with httpReplay: { match }",
      ),
    );
  }

  async handle(exchange: Exchange): Promise<void> {
    const { scope, options, toolCall } = exchange;
    const endSkip = beginSkip(scope);
    const record: RequestRecord = { replayed: false, isInTool: !!toolCall };
    scope.addRequest(record);
    const body = await readBody(options.body);
    const sent = readRequest(exchange, body);
    record.call = sent.call;
    if (this.makesTranscripts) this.#warnOfUnread(sent);
    const note = (reading: Reading | undefined): void => {
      record.reading = reading;
      record.usage = reading?.usage.length ? sumCalls(reading.usage) : undefined;
      if (toolCall && sent.call)
        toolCall.metFault =
          !reading ||
          reading.isCutShort ||
          (!!reading.failure && reading.failure.kind !== "lasting");
    };

    let lookup: Lookup | undefined;
    try {
      // A replayed tool has a recording of its own.
      if (!toolCall?.replayed && (sent.call || !this.makesTranscripts) && this.#matches(sent.url))
        lookup = await this.#cassette.lookUp(scope, sent, httpReplayMode());
    } catch (error) {
      return refuse(exchange, faultOf(error));
    }
    if (lookup && "response" in lookup) {
      const { response, durationMs = 0 } = lookup;
      const chunks = chunksOf(response);
      record.replayed = true;
      note(
        readRecorded(
          sent,
          response,
          parseBody(response.headers["content-type"], Buffer.concat(chunks)),
        ),
      );
      this.#warnOfReplay(sent, chunks);
      // Lets requests that the app makes side by side all start before one ends.
      await nextTurn();
      endSkip(durationMs);
      return serve(exchange, response, chunks);
    }

    const keep = lookup?.keep;
    const tap = new Tap(exchange, sent, (received) => {
      note(received?.reading);
      return keep?.(received);
    });
    if (keep) {
      onClose(scope.root, () => {
        if (tap.isLeftOpen)
          this.warn(
            `${endpointOf(sent)} is a stream that was not read to its end, so it was not recorded. If it stays open, leave it out with httpReplay: "models" or { match }.`,
          );
      });
    }
    await this.#sendLive(exchange, sent, body, tap);
  }

  async #sendLive(exchange: Exchange, sent: SentRequest, body: Buffer, tap: Tap): Promise<void> {
    const { dispatcher, options, client } = exchange;
    const send = (sink: Sink): Promise<void> => {
      tap.begin();
      return forward(dispatcher, { ...options, body: body.length > 0 ? body : null }, client, sink);
    };
    try {
      const { pause } = this.#options;
      await (pause ? sendPaced({ sent, signal: client.signal, send, pause }, tap) : send(tap));
    } catch (error) {
      tap.drop();
      if (!isFrameworkError(error)) throw error;
      await refuse(exchange, error);
    }
  }

  #matches(url: URL): boolean {
    const { match } = this.#options.replay ?? {};
    return this.isRecording && (!match || !!match(new URL(url)));
  }

  #warnOfUnread(sent: SentRequest): void {
    const { model, background } = fieldsOf(sent.content);
    const problem = sent.call
      ? background === true && "runs in the background, and its answer is fetched by later requests"
      : typeof model === "string" && "names a model, but is of no API that is known";
    if (problem)
      this.warn(
        `${endpointOf(sent)} ${problem}. Its calls and tokens are not in the transcript, and it is not offline. Return its messages from the harness, and replay it with httpReplay: { match }.`,
      );
  }

  #warnOfReplay(sent: SentRequest, chunks: readonly Buffer[]): void {
    if (!sent.call && !this.#options.replay?.match)
      this.warn(
        `${endpointOf(sent)} was replayed, though it is no model call. If it is what you test, use httpReplay: "models"; if not, say so with { match }.`,
      );
    if (sent.call && hasPlaceholder(Buffer.concat(chunks).toString()))
      this.warn(
        `An answer of ${endpointOf(sent)} was redacted when it was recorded, so its replay has a placeholder where the model wrote a secret.`,
      );
  }
}

/** Sends a recorded response, giving the app a turn between the events of a stream. */
async function serve(
  { client }: Exchange,
  { status, headers }: HttpResponse,
  chunks: readonly Buffer[],
): Promise<void> {
  client.head({
    status,
    statusText: STATUS_CODES[status] ?? "",
    headers: withSecretsRestored(headers, process.env),
  });
  for (const chunk of chunks) {
    if (chunks.length > 1) await nextTurn();
    client.data(chunk);
  }
  client.end();
}

/** Answers with a status that no SDK retries. The fault decides the case, whatever the app does. */
function refuse(exchange: Exchange, fault: FrameworkError): Promise<void> {
  exchange.scope.addFault(fault);
  const body = JSON.stringify({ error: { message: fault.message, type: fault.name } });
  return serve(exchange, { status: 400, headers: { "content-type": "application/json" } }, [
    Buffer.from(body),
  ]);
}
