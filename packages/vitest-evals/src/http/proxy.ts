import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { configError } from "../base/errors/framework-error.ts";
import { describeWithCauses } from "../base/errors/summarize-error.ts";
import { preview } from "../base/text/preview.ts";
import { currentCall, currentScope, onClose } from "../harness/run-scope.ts";
import { proxyOrigins } from "./proxy-origins.ts";

const MAX_BODY_BYTES = 32 * 2 ** 20;

/** About one connection, or about an encoding that `fetch` has taken off. */
const NOT_FORWARDED =
  /^(?:host|connection|keep-alive|te|trailer|upgrade|expect|transfer-encoding|content-length|accept-encoding|proxy-.*)$/;

/**
 * A loopback address that stands for `upstream` until the run ends, for a child process or a client
 * on `node:http`. What passes through it is replayed, paced and counted as the run's own traffic.
 */
export async function proxyUrl(upstream: string | URL): Promise<string> {
  const target = URL.canParse(String(upstream)) ? new URL(upstream) : undefined;
  if (!target || !/^https?:$/.test(target.protocol) || target.search || target.username)
    throw configError(
      `proxyUrl: ${preview(String(upstream))} is no base address`,
      "give one such as https://api.openai.com/v1",
    );
  const { createServer } = await import("node:http");
  const scope = currentScope();
  if (!scope?.parent || scope.ended)
    throw configError("proxyUrl was called outside a run", "call it inside the harness's run");

  const call = currentCall();
  const prefix = `/${randomUUID()}`;
  const server = createServer((request, response) => {
    const address = destinationOf(request, `127.0.0.1:${port}`, prefix, target);
    if (typeof address === "number")
      return refuse(response, address, "The proxy serves only the address that proxyUrl gave.");
    scope
      .enter(() => relay(request, response, address), call)
      .catch((error) =>
        response.headersSent
          ? response.destroy()
          : refuse(response, 502, describeWithCauses(error)),
      );
  });
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(0, "127.0.0.1", resolve).unref(),
  );
  const { port } = server.address() as AddressInfo;
  const origin = `http://127.0.0.1:${port}`;
  proxyOrigins.add(origin);
  const close = (): void => {
    proxyOrigins.delete(origin);
    server.close().closeAllConnections();
  };
  if (scope.ended) close();
  else onClose(scope, close);
  return origin + prefix;
}

/** Where a request goes, or the status that refuses it. */
function destinationOf(
  { headers, url = "" }: IncomingMessage,
  host: string,
  prefix: string,
  target: URL,
): URL | number {
  // Another name for this address is how a web page would reach it.
  if (headers.host !== host) return 403;
  const rest = url.slice(prefix.length);
  if (!url.startsWith(prefix) || !/^(?:$|[/?])/.test(rest)) return 404;
  const base = target.pathname.replace(/\/$/, "");
  const address = new URL(target.origin + base + rest);
  return `${address.pathname}/`.startsWith(`${base}/`) ? address : 404;
}

async function relay(
  request: IncomingMessage,
  response: ServerResponse,
  address: URL,
): Promise<void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES)
      return refuse(
        response,
        413,
        `The proxy takes bodies of up to ${MAX_BODY_BYTES / 2 ** 20} MB.`,
      );
    chunks.push(chunk);
  }
  const aborter = new AbortController();
  response.on("close", () => aborter.abort());
  const reply = await fetch(address, {
    method: request.method,
    headers: Object.entries(request.headers).flatMap(([name, value]): [string, string][] =>
      NOT_FORWARDED.test(name) ? [] : [[name, String(value)]],
    ),
    body: size > 0 ? Buffer.concat(chunks) : undefined,
    redirect: "manual",
    signal: aborter.signal,
  });
  const headers = [...reply.headers].filter(
    ([name]) => !NOT_FORWARDED.test(name) && name !== "content-encoding",
  );
  response.writeHead(reply.status, headers.flat()).flushHeaders();
  for await (const chunk of reply.body ?? []) response.write(chunk);
  response.end();
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response
    .writeHead(status, { "content-type": "application/json" })
    .end(JSON.stringify({ error: { message } }));
  response.req.resume();
}
