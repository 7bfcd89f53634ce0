import { join } from "node:path";
import { toJsonValue } from "../../base/json/to-json-value.ts";
import type { JsonObject, JsonValue } from "../../base/json/types.ts";
import type { CaseScope } from "../../harness/run-scope.ts";
import { redactorFor, withKnownSecrets } from "../../redact/redact.ts";
import { caseKeysOf, inputOf } from "../../replay/case-keys.ts";
import { hashOf } from "../../replay/keys.ts";
import { RECORDING_FORMAT } from "../../replay/store.ts";
import { frozenRedactor } from "../format-1/frozen-redactor.ts";
import { releasedRequest } from "../format-1/released-key.ts";
import type { SentRequest } from "../sent-request.ts";
import type { HttpReplayConfig, HttpRequest } from "../types.ts";
import type { HttpFile } from "./http-file.ts";
import { caseFolder, readHttpFile } from "./http-file.ts";
import { recordingOfAnotherCase } from "./other-cases.ts";
import { describeRequest, withPropertyOrder } from "./request.ts";

/** A request with its key in format 2, and the way to every other place where its recording may be. */
export interface KeyedRequest {
  request: HttpRequest;
  metadata: JsonObject;
  cacheKey: string;
  path: string;
  /** Its recording, under this key or an older one. */
  find(): Promise<{ file: HttpFile; path: string } | undefined>;
  /** Its recording by another case of its file. */
  borrow(): Promise<{ path: string; title: string } | undefined>;
  /** Where format 1 kept it. */
  releasedPath(): Promise<string>;
}

/** `releasedSecrets` has the credentials that format 1 would have met in this attempt. */
export async function keyRequest(
  sent: SentRequest,
  scope: CaseScope,
  config: HttpReplayConfig,
  releasedSecrets: Set<string>,
): Promise<KeyedRequest> {
  const base = redactorFor(process.env);
  const redactor = withKnownSecrets(base, scope.secrets);
  const identify = async (request: HttpRequest): Promise<JsonValue> => {
    const identity = config.key
      ? toJsonValue(await config.key(structuredClone(request)))
      : { ...request, url: request.url.replace(/^\w+:/, "") };
    if (identity === undefined) throw new Error("key returned undefined");
    return identity;
  };
  const { version = null } = config;
  const keyOf = (request: JsonValue, owner: JsonObject): string =>
    hashOf({ request, version, case: owner, format: RECORDING_FORMAT });
  const releasedKeyOf = (request: JsonValue, owner: JsonObject): string =>
    hashOf({ request, version, case: owner });
  const releasedIdentity = (): Promise<JsonValue> => {
    for (const secret of scope.secrets) releasedSecrets.add(secret);
    return identify(releasedRequest(sent, releasedSecrets));
  };

  const { own, other, positional, stored } = caseKeysOf(scope);
  const folder = caseFolder(
    scope.id && { file: scope.id.file, titles: scope.id.titles },
    base.text,
  );
  const pathOf = (key: string): string => join(folder, `${key}.json`);
  const request = describeRequest(sent, redactor);
  const identity = withPropertyOrder(await identify(request));
  const cacheKey = keyOf(identity, own);
  // The recording may have been made with a real key, where this run has a stand-in.
  const withRealKey = async (): Promise<JsonValue> =>
    withPropertyOrder(await identify(describeRequest(sent, redactor, true)));
  const releasedPath = async (): Promise<string> =>
    join(
      caseFolder(scope.id, frozenRedactor(process.env, []).text),
      `${releasedKeyOf(await releasedIdentity(), positional)}.json`,
    );
  const read = (
    path: string,
    isOurs: (file: HttpFile) => boolean = () => true,
  ): Awaited<ReturnType<KeyedRequest["find"]>> => {
    const file = readHttpFile(path);
    return file && isOurs(file) ? { file, path } : undefined;
  };

  return {
    request,
    metadata: { ...(version !== null && { version }), case: stored, format: RECORDING_FORMAT },
    cacheKey,
    path: pathOf(cacheKey),
    releasedPath,
    find: async () =>
      read(pathOf(cacheKey)) ??
      read(pathOf(keyOf(identity, other)), (file) => inputOf(file) === stored.input) ??
      (sent.url.search ? read(pathOf(keyOf(await withRealKey(), own))) : undefined) ??
      read(await releasedPath()),
    async borrow() {
      const released = await releasedIdentity();
      return recordingOfAnotherCase(stored, (owner, format) =>
        format === RECORDING_FORMAT ? keyOf(identity, owner) : releasedKeyOf(released, owner),
      );
    },
  };
}
