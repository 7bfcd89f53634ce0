import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { Ajv } from "ajv";
import { onTestFinished } from "vitest";

const descriptionPath = createRequire(import.meta.url).resolve(
  "@octokit/openapi/generated/api.github.com.json",
);
const { paths, components } = JSON.parse(readFileSync(descriptionPath, "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false });
const dereference = (node) =>
  node.$ref ? components.parameters[node.$ref.split("/").at(-1)] : node;

/** What GitHub's published description and its documented limits have against a request. */
function objections(method, url, body) {
  const matches = (template) =>
    new RegExp(`^${template.replace(/{\w+}/g, "[^/]+")}$`).test(url.pathname);
  const operation = Object.keys(paths)
    .filter(matches)
    .map((template) => paths[template][method.toLowerCase()])
    .find(Boolean);
  if (!operation) return ["there is no such operation"];

  const queries = operation.parameters
    .map(dereference)
    .filter((each) => each.in === "query")
    .map(({ name }) => name);
  const found = [...url.searchParams.keys()]
    .filter((name) => !queries.includes(name))
    .map((name) => `unknown query ${name}`);
  const schema = operation.requestBody?.content["application/json"].schema;
  if (schema && !ajv.validate(schema, body)) found.push(ajv.errorsText());
  if (schema)
    found.push(
      ...Object.keys(body)
        .filter((name) => !(name in schema.properties))
        .map((name) => `unknown field ${name}`),
    );

  const { title = "", summary, text: details, annotations = [] } = body?.output ?? {};
  if (annotations.length > 50) found.push("more than 50 annotations");
  if ([title, ...annotations.map((each) => each.title)].some((each) => each.length > 255))
    found.push("a title is too long");
  if ([summary, details, body?.body].some((each) => Buffer.byteLength(each ?? "") > 65_535))
    found.push("a text is too long");
  return found;
}

/** A loopback GitHub, below a path as on GitHub Enterprise. `interfere` may answer in its place. */
export async function startGitHub({ comments = [], pulls = [], interfere } = {}) {
  const github = { requests: [], objections: [], checks: [], comments };
  function handle(method, url, body) {
    const route = `${method} ${url.pathname.replace("/repos/acme/shop", "")}`;
    if (route === "POST /check-runs")
      return {
        id: github.checks.push({ ...body, annotations: [...body.output.annotations] }),
        html_url: "https://github.test/check/1",
      };
    if (route === "PATCH /check-runs/1")
      return github.checks[0].annotations.push(...body.output.annotations);
    if (route === "GET /pulls/7")
      return { head: { sha: github.head ?? pulls[0]?.head.sha ?? "head-sha" } };
    if (route === "GET /pulls")
      return pulls.filter(({ head }) => head.label === url.searchParams.get("head"));
    if (route === "POST /issues/7/comments")
      return comments.push({ id: comments.length + 1, body: body.body });
    if (route.startsWith("PATCH /issues/comments/"))
      return Object.assign(
        comments.find(({ id }) => route.endsWith(`/${id}`)),
        body,
      );
    if (route !== "GET /issues/7/comments") throw new Error(`unexpected ${route}`);
    const [page, size] = [
      Number(url.searchParams.get("page") ?? 1),
      Math.min(100, url.searchParams.get("per_page") ?? 30),
    ];
    return comments.slice((page - 1) * size, page * size);
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url.replace(/^\/api\/v3/, ""), "http://github.test");
    const source = await text(request);
    const body = source ? JSON.parse(source) : undefined;
    github.requests.push(`${request.method} ${url.pathname}`);
    const problems = objections(request.method, url, body);
    if (request.headers.authorization !== "token test-token") problems.push("no token");
    github.objections.push(...problems);
    const perform = () => handle(request.method, url, body);
    const {
      status = 200,
      headers,
      data,
    } = (problems.length > 0 && { status: 422 }) ||
      interfere?.(request.method, perform) || { data: perform() };
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(JSON.stringify(data ?? { message: "No." }));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(github, { url: `http://127.0.0.1:${server.address().port}/api/v3` });
}
