import { expect, it } from "vitest";
import { redactorFor } from "./redact.ts";

const { value, text } = redactorFor({});
const filler = "a1B2".repeat(10);

it.each([
  "Authorization",
  "COOKIE",
  "set-cookie",
  "password",
  "dbPassword",
  "X-Api-Key",
  "api_key",
  "API KEY",
  "client_secret",
  "accessToken",
  "refresh_token",
  "aws_secret_access_key",
])("hides the field %s", (name) => {
  expect(value({ deep: [{ [name]: { any: "thing" } }] })).toEqual({
    deep: [{ [name]: { any: "[REDACTED]" } }],
  });
});

it.each([
  "inputTokens",
  "nextPageToken",
  "totalTokens",
  "key",
  "secretary",
  "fortuneCookie",
  "priorAuthorization",
])("keeps the field %s", (name) => {
  expect(value({ [name]: "data" })).toEqual({ [name]: "data" });
});

it.each([
  "sk-",
  "sk-ant-api03-",
  "sk_live_",
  "ghp_",
  "github_pat_",
  "xoxb-",
  "AIza",
  "hf_",
  "glpat-",
  ...[
    "ya29.",
    "ABSK",
    "bedrock-api-key-",
    "pplx-",
    "csk-",
    "r8_",
    "fw_",
    "tgp_v1_",
    "nvapi-",
    "vck_",
  ],
  `eyJ${filler}.eyJ${filler}.`,
])("hides a key that starts with %s", (prefix) => {
  expect(text(`use ${prefix}${filler} now`)).toBe("use [REDACTED] now");
});

it.each([
  [`Bearer ${filler}`, "Bearer [REDACTED]"],
  ["postgres://app:hunter2@db/shop", "postgres://app:[REDACTED]@db/shop"],
  ["https://a.example/?api_key=abc&q=1", "https://a.example/?api_key=[REDACTED]&q=1"],
  ['{"password": "a \\"b\\" c", "n": "1"}', '{"password": "[REDACTED]", "n": "1"}'],
  [JSON.stringify('{"secret":"abc"}'), JSON.stringify('{"secret":"[REDACTED]"}')],
  ["connect(password=hunter2)", "connect(password=[REDACTED])"],
  ["user=a&password=password", "user=a&password=[REDACTED]"],
  [
    `/f?X-Amz-Security-Token=ab&X-Amz-Signature=${filler}`,
    "/f?X-Amz-Security-Token=[REDACTED]&X-Amz-Signature=[REDACTED]",
  ],
  ['name="password"\r\n\r\nhush\r\n--b', 'name="password"\r\n\r\n[REDACTED]\r\n--b'],
  ["{ apiKey: 'abc' }", "{ apiKey: '[REDACTED]' }"],
  ["Host: a\nCookie: id=1; b=2\nAccept: */*", "Host: a\nCookie: [REDACTED]\nAccept: */*"],
  ["-----BEGIN RSA PRIVATE KEY-----\nabc\n-----END RSA PRIVATE KEY-----!", "[REDACTED]!"],
])("hides the secret in %s, and a second pass changes nothing", (source, redacted) => {
  expect(text(source)).toBe(redacted);
  expect(text(redacted)).toBe(redacted);
});

it.each([
  "the task-management-dashboard-view",
  "sk-learn-is-a-python-library",
  "Reset your password: click the link",
  "Bearer instruments",
  "connect(password=password)",
  'OpenAI(api_key=os.environ["KEY"], secret=self.secret)',
  "if password==guess: password=None",
  'input("Your password: ") or print("none")',
  '{"label":"password:","next":"x"}',
  'curl -H "Authorization: Bearer $API_KEY" -d password=<yours>',
])("keeps the text %s", (source) => {
  expect(text(source)).toBe(source);
});

it("hides the values of variables named like secrets, from 12 characters", () => {
  const redactor = redactorFor({
    A_TOKEN: "twelve/chars",
    B_KEY: "eleven.char",
    HOME: "/home/somebody-long",
    KEY_PATH: "/etc/some/long/path",
  });

  expect(
    redactor.text(
      "twelve/chars twelve%2Fchars eleven.char /home/somebody-long /etc/some/long/path",
    ),
  ).toBe("[REDACTED] [REDACTED] eleven.char /home/somebody-long /etc/some/long/path");
});

it("follows a variable whose value or name changes", () => {
  const text = "first-secret second-secret";

  expect(redactorFor({ A_KEY: "first-secret" }).text(text)).toBe("[REDACTED] second-secret");
  expect(redactorFor({ A_KEY: "second-secret" }).text(text)).toBe("first-secret [REDACTED]");
  expect(redactorFor({ VITEST_EVALS_REDACT_FIELDS: "second-secret" }).text(text)).toBe(text);
});

it("names a setting that is wrong", () => {
  expect(() => redactorFor({ VITEST_EVALS_REDACT: "no" })).toThrow("one of on, off");
  expect(() => redactorFor({ VITEST_EVALS_REDACT_PATTERN: "(" })).toThrow(
    "VITEST_EVALS_REDACT_PATTERN",
  );
});

it.each([
  [["authorization", "Basic hush"]],
  [{ name: "Cookie", value: "hush" }],
  [
    {
      HTTP_AUTHORIZATION: "hush",
      authorizationHeader: "hush",
      apiKeys: ["hush"],
      secrets: { a: "hush" },
    },
  ],
  ['curl -H "Authorization: Basic hush"'],
  ['{"password":4242}'],
])("hides the secret in %j", (source) => {
  expect(JSON.stringify(value(source))).not.toMatch(/hush|4242/);
});

it("hides each line of a secret that a diff has broken apart", () => {
  const redactor = redactorFor({ PEM_SECRET: "the first long line\nthe second long line" });

  expect(redactor.text("+ the first long line\n+ the second long line")).toBe(
    "+ [REDACTED]\n+ [REDACTED]",
  );
});

it("keeps a schema whole", () => {
  const schema = { properties: { password: { type: "string" } }, required: ["cookie", "password"] };

  expect(value(schema)).toEqual(schema);
});

it.each([
  "sk-",
  "sk_test_",
  "rk_live_",
  ...["ghp_", "gho_", "ghu_", "ghs_", "ghr_"],
  "github_pat_",
  "glpat-",
  ...["xoxa-", "xoxb-", "xoxe-", "xoxp-", "xoxr-", "xoxs-"],
  "AIza",
  "hf_",
  "gsk_",
  "npm_",
  "xai-",
  "AKIA",
  "ASIA",
])("finds a key that starts with %s in text without punctuation", (prefix) => {
  const key = prefix + "A1".repeat(/^A[KS]IA/.test(prefix) ? 8 : 20);
  expect(redactorFor({}).text(`use ${key} here`)).toBe("use [REDACTED] here");
});
