// The part of undici's dispatcher protocol that `fetch` uses, in both of its generations.

/** Header values by lower-case name. */
export type HeaderMap = Record<string, string | string[]>;

export interface DispatchOptions {
  origin?: string | URL;
  path: string;
  method: string;
  headers?: Record<string, unknown> | unknown[] | null;
  body?: unknown;
  upgrade?: unknown;
}

export interface Dispatcher {
  dispatch(options: DispatchOptions, handler: Handler): unknown;
}

interface Controller {
  abort(reason: unknown): void;
}

/** Undici 6 and 7 give the first set of callbacks, undici 8 the second. */
export interface Handler {
  onConnect?(abort: (reason: unknown) => void): void;
  onHeaders?(status: number, raw: Buffer[], resume: () => void, statusText: string): unknown;
  onData?(chunk: Buffer): unknown;
  onComplete?(trailers: []): void;
  onError?(error: unknown): void;
  onRequestStart?(controller: Controller, context: unknown): void;
  onResponseStart?(
    controller: Controller,
    status: number,
    headers: HeaderMap,
    statusText: string,
  ): void;
  onResponseData?(controller: Controller, chunk: Buffer): void;
  onResponseEnd?(controller: Controller, trailers: object): void;
  onResponseError?(controller: Controller, error: unknown): void;
}

export interface ResponseHead {
  status: number;
  statusText: string;
  headers: HeaderMap;
}

/** Takes a response as it arrives. */
export interface Sink {
  head(head: ResponseHead): void;
  data(chunk: Buffer): void;
  end(): void;
}

/** The app's side of one request. Once it has ended or been aborted, further calls do nothing. */
export class Client implements Sink {
  readonly #handler: Handler;
  readonly #aborter = new AbortController();
  readonly #controller = {
    abort: (reason: unknown): void =>
      this.fail(reason ?? new DOMException("The request was aborted.", "AbortError")),
    pause(): void {},
    resume(): void {},
    rawHeaders: [] as Buffer[],
  };
  #isOpen = true;

  constructor(handler: Handler) {
    this.#handler = handler;
    if (this.isModern) handler.onRequestStart?.(this.#controller, undefined);
    else handler.onConnect?.(this.#controller.abort);
  }

  get isModern(): boolean {
    return !this.#handler.onHeaders;
  }

  /** Aborts when the app gives up on the request. */
  get signal(): AbortSignal {
    return this.#aborter.signal;
  }

  head({ status, statusText, headers }: ResponseHead): void {
    if (!this.#isOpen) return;
    const pairs = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().flatMap((value) => [name, value]),
    );
    this.#controller.rawHeaders = pairs.map((text) => Buffer.from(text, "latin1"));
    if (this.isModern)
      this.#handler.onResponseStart?.(this.#controller, status, headers, statusText);
    else this.#handler.onHeaders?.(status, this.#controller.rawHeaders, () => {}, statusText);
  }

  data(chunk: Buffer): void {
    if (!this.#isOpen) return;
    if (this.isModern) this.#handler.onResponseData?.(this.#controller, chunk);
    else this.#handler.onData?.(chunk);
  }

  end(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    if (this.isModern) this.#handler.onResponseEnd?.(this.#controller, {});
    else this.#handler.onComplete?.([]);
  }

  fail(error: unknown): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#aborter.abort(error);
    if (this.isModern) this.#handler.onResponseError?.(this.#controller, error);
    else this.#handler.onError?.(error);
  }
}

/** Sends a request on for a client, in the client's generation of the protocol. */
export function forward(
  dispatcher: Dispatcher,
  options: DispatchOptions,
  client: Client,
  sink: Sink,
): Promise<void> {
  const { signal } = client;
  let onAbort = (): void => {};
  return new Promise<void>((resolve, reject) => {
    signal.throwIfAborted();
    const connect = (abort: Controller["abort"]): void => {
      signal.removeEventListener("abort", onAbort);
      onAbort = () => abort(signal.reason);
      if (signal.aborted) onAbort();
      else signal.addEventListener("abort", onAbort);
    };
    const head = (status: number, headers: HeaderMap, statusText: string): void => {
      if (status >= 200) sink.head({ status, headers, statusText });
    };
    const end = (): void => {
      sink.end();
      resolve();
    };
    const modern: Handler = {
      onRequestStart: (controller) => connect((reason) => controller.abort(reason)),
      onResponseStart: (_, status, headers, statusText) => head(status, headers, statusText),
      onResponseData: (_, chunk) => sink.data(chunk),
      onResponseEnd: end,
      onResponseError: (_, error) => reject(error),
    };
    const legacy: Handler = {
      onConnect: connect,
      onHeaders: (status, raw, _, statusText) => head(status, toHeaderMap(raw), statusText),
      onData: (chunk) => sink.data(chunk),
      onComplete: end,
      onError: reject,
    };
    dispatcher.dispatch(options, client.isModern ? modern : legacy);
  }).finally(() => signal.removeEventListener("abort", onAbort));
}

/** Headers from an object, or from a flat list of names and values. */
export function toHeaderMap(given: DispatchOptions["headers"]): HeaderMap {
  const flat = Array.isArray(given) ? given.flat() : Object.entries(given ?? {}).flat();
  const texts = flat.map((each) =>
    Buffer.isBuffer(each) ? each.toString("latin1") : String(each),
  );
  const headers: HeaderMap = Object.create(null);
  for (let index = 0; index < texts.length; index += 2) {
    const [name, value] = [String(texts[index]).toLowerCase(), String(texts[index + 1])];
    headers[name] = name in headers ? [headers[name] as string, value].flat() : value;
  }
  return headers;
}

export async function readBody(body: unknown): Promise<Buffer> {
  if (body == null) return Buffer.alloc(0);
  if (typeof body === "string" || body instanceof Uint8Array) return Buffer.from(body);
  const chunks: Buffer[] = [];
  for await (const chunk of body as AsyncIterable<Uint8Array>) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}
