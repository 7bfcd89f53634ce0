import { existsSync } from "node:fs";
import type { MaybePromise } from "../../base/async/maybe-promise.ts";
import { andThen } from "../../base/async/maybe-promise.ts";
import { orNothing } from "../../base/errors/or-nothing.ts";
import { definedFields } from "../../base/json/records.ts";
import { toJsonObject } from "../../base/json/to-json-value.ts";
import { preview } from "../../base/text/preview.ts";
import type { RunScope } from "../../harness/run-scope.ts";
import type { Reading } from "../../providers/model-call.ts";
import { readResponse } from "../../providers/model-call.ts";
import type { Body } from "../../providers/wire/body.ts";
import { payloadsOf } from "../../providers/wire/body.ts";
import { hasPlaceholder } from "../../redact/placeholders.ts";
import type { Redactor } from "../../redact/redact.ts";
import { redactorFor, withKnownSecrets, withLabels } from "../../redact/redact.ts";
import type { Timed } from "../../replay/sequence.ts";
import { Playback, Recorder, timeOf } from "../../replay/sequence.ts";
import { removeRecording } from "../../replay/store.ts";
import type { ReplayMode } from "../../replay/types.ts";
import type { SentRequest } from "../sent-request.ts";
import { endpointOf } from "../sent-request.ts";
import type { ResponseHead } from "../transport/undici.ts";
import type { HttpRecording, HttpReplayConfig, HttpResponse } from "../types.ts";
import type { EarlierBody } from "./abridge-request.ts";
import { abridged, nameOfKey } from "./abridge-request.ts";
import { HTTP_FILES, isResponse, readHttpFile } from "./http-file.ts";
import { httpMiss } from "./miss.ts";
import { credentialsOf } from "./request.ts";
import type { KeyedRequest } from "./request-keys.ts";
import { keyRequest } from "./request-keys.ts";
import { bodyOf, redactResponse, toRecorded } from "./response.ts";

/** A response that has ended, or broken off. */
export interface Received {
  head: ResponseHead;
  body: Body;
  reading: Reading;
  elapsedMs: number;
}

/** Takes a live response, or nothing for one that broke off. It may be called again with more of it. */
export type Keep = (received?: Received) => MaybePromise<void>;

/** What replay has for a request: a response to serve, or a place for the live one. */
export type Lookup = Timed<{ response: HttpResponse }> | { keep: Keep };

type Sequence = Playback<Timed<{ response: HttpResponse }>> | Recorder<HttpRecording>;

/** The HTTP recordings of one attempt at a case. */
export class Cassette {
  readonly #config: HttpReplayConfig;
  readonly #warn: (message: string) => void;
  readonly #releasedSecrets = new Set<string>();
  /** The requests that have a recording of format 2, in the order that they ended. */
  readonly #earlier: EarlierBody[] = [];

  constructor(config: HttpReplayConfig, warn: (message: string) => void) {
    this.#config = config;
    this.#warn = warn;
  }

  /** Finds the recording of a request. Throws on a miss in `strict` and on a corrupt file. */
  async lookUp(scope: RunScope, sent: SentRequest, mode: ReplayMode): Promise<Lookup> {
    const earlier = [...this.#earlier];
    for (const secret of credentialsOf(sent, redactorFor(process.env)))
      scope.case.secrets.add(secret);
    const keyed = await keyRequest(sent, scope.case, this.#config, this.#releasedSecrets);
    const { root } = scope;
    const opened = root.repeats.has(keyed.path)
      ? undefined
      : await this.#open(root, sent, keyed, mode);
    // Asked again, because the same request may have been made meanwhile.
    const sequence = (root.repeats.get(keyed.path) ?? opened?.()) as Sequence;
    root.repeats.set(keyed.path, sequence);
    if (!("reserve" in sequence)) return sequence.next();

    const fill = sequence.reserve();
    const releasedPath = mode === "record" ? await keyed.releasedPath() : undefined;
    const name = nameOfKey(keyed.cacheKey);
    const bases = earlier.filter((each) => each.name !== name);
    return {
      keep: (received) => {
        if (root.ended) return undefined;
        if (!received || !this.#isWorthKeeping(sent, received, [keyed.path, releasedPath]))
          return fill(undefined);
        const recording: HttpRecording = {
          writtenAt: new Date().toISOString(),
          request: structuredClone(keyed.request),
          response: toRecorded(received.head, received.body),
          ...timeOf(received.elapsedMs),
          metadata: structuredClone(keyed.metadata),
        };
        return andThen(this.#config.sanitize?.(recording), (sanitized) => {
          if (root.ended) return;
          const safe = checked(
            sanitized ?? recording,
            withKnownSecrets(redactorFor(process.env), scope.case.secrets),
          );
          if (sent.call && hasPlaceholder(JSON.stringify(safe.response)))
            this.#warn(
              `An answer of ${endpointOf(sent)} holds a secret. It is recorded with a placeholder, which a replay may hand to the app.`,
            );
          fill({ ...safe, request: abridged(safe.request, bases) });
          this.#earlier.push({ name, body: safe.request.body });
          if (releasedPath && existsSync(keyed.path)) removeRecording(releasedPath);
        });
      },
    };
  }

  async #open(
    owner: RunScope,
    sent: SentRequest,
    keyed: KeyedRequest,
    mode: ReplayMode,
  ): Promise<() => Sequence> {
    const found = mode === "record" ? undefined : await keyed.find();
    if (found?.path === keyed.path)
      this.#earlier.push({ name: nameOfKey(keyed.cacheKey), body: keyed.request.body });
    // An app fetches a token once for all cases, but never an edit or a deletion.
    const mayBeShared = !sent.call && ["GET", "HEAD", "POST"].includes(keyed.request.method);
    const borrowed = !found && mode === "strict" && mayBeShared ? await keyed.borrow() : undefined;
    if (borrowed)
      this.#warn(
        `${endpointOf(sent)} was served from the recording of the case ${preview(borrowed.title)}, the only one to make that request.`,
      );
    const { path = keyed.path, file = borrowed && readHttpFile(path) } = { ...borrowed, ...found };
    if (file)
      return () =>
        new Playback(owner, { path }, [
          { response: file.response, durationMs: file.durationMs },
          ...(file.repeats ?? []),
        ]);
    if (mode === "strict") throw httpMiss(keyed.request, keyed.metadata, path);
    return () => new Recorder(owner, { path }, HTTP_FILES);
  }

  #isWorthKeeping(
    sent: SentRequest,
    { body, reading }: Received,
    paths: (string | undefined)[],
  ): boolean {
    const { failure, isCutShort, stop } = reading;
    if (failure ? failure.kind !== "lasting" : isCutShort || (body.isRagged && !stop)) return false;
    if (isAnswer(reading)) return true;
    // To any other service, a refusal such as 404 is an answer like another.
    const isGood = (path?: string): boolean => {
      const response = path && orNothing(() => readHttpFile(path))?.response;
      return !!response && isAnswer(readRecorded(sent, response));
    };
    if (!sent.call || !paths.some(isGood)) return true;
    this.#warn(
      `${endpointOf(sent)} ${failure ? `was refused (${preview(failure.message)})` : "gave no answer"}, so its good recording was kept. Delete that to record the refusal.`,
    );
    return false;
  }
}

function isAnswer({ failure, events, stop }: Reading): boolean {
  return !failure && (events.length > 0 || !!stop);
}

/** What a recorded response comes to. */
export function readRecorded(
  { call }: SentRequest,
  response: HttpResponse,
  body: Body = bodyOf(response),
): Reading {
  const { payloads, isStream } = payloadsOf(body);
  return readResponse(call, response.status, payloads, isStream);
}

function checked(given: HttpRecording, redactor: Redactor): HttpRecording {
  const { writtenAt, request, response, durationMs, metadata } = (toJsonObject(given) ??
    {}) as HttpRecording;
  if (!request || !isResponse(response))
    throw new Error("sanitize must return the whole recording");
  return definedFields({
    writtenAt,
    request: redactor.value(request),
    response: redactResponse(response, withLabels(redactor)),
    durationMs,
    metadata: redactor.value(metadata ?? {}),
  });
}
