// Which credentials are chosen, with the AWS CLI as the judge. STS and the sign-on portal are stand-ins on loopback.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { text } from "node:stream/consumers";
import { makeBuild, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";

const ROLE = "arn:aws:iam::123456789012:role/r";
const START = "https://example.org/start";
const keys = (id) => `aws_access_key_id = ${id}\naws_secret_access_key = s\n`;
const PROCESS = `credential_process = /bin/echo '{"Version": 1, "AccessKeyId": "PROCESS", "SecretAccessKey": "s #1"}'\n`;
const ACCOUNT = "sso_account_id = 1\nsso_role_name = r\n";
const PORTAL = `sso_start_url = ${START}\nsso_region = eu-west-1\n`;
const SESSION = `sso_session = work\n${ACCOUNT}[sso-session work]\n${PORTAL}`;
const WEB = { AWS_WEB_IDENTITY_TOKEN_FILE: "HOME/token", AWS_ROLE_ARN: ROLE };
const inCapitals = (settings) => settings.replace(/^\w+(?= =)/gm, (name) => name.toUpperCase());

async function setUp(config, credentials = "", more = {}, token = {}) {
  const server = await startServer();
  const signer = (request) => /Credential=(\w+)/.exec(request.headers.authorization)?.[1];
  server.serve("/", async (request) => {
    const [action, id] = signer(request)
      ? ["AssumeRole", `ROLEOF${signer(request)}`]
      : ["AssumeRoleWithWebIdentity", "WEB"];
    const fields = `<SecretAccessKey>s</SecretAccessKey><SessionToken>t</SessionToken><Expiration>2099-01-01T00:00:00Z</Expiration>`;
    return `<R><${action}Result><Credentials><AccessKeyId>${id}</AccessKeyId>${fields}</Credentials></${action}Result></R>`;
  });
  server.serve("/federation/credentials", (request, response) => {
    const roleCredentials = { accessKeyId: "SSO", secretAccessKey: "s", sessionToken: "t", expiration: 4e12 };
    if (request.headers["x-amz-sso_bearer_token"] === "good") return JSON.stringify({ roleCredentials });
    response
      .writeHead(401, { "x-amzn-errortype": "UnauthorizedException" })
      .end('{"message":"Session token not found or invalid"}');
  });
  server.serve("/token", (_, response) => void response.writeHead(400).end('{"error":"invalid_grant"}'));
  server.serve("/bucket/a", (request, response) => signer(request) ?? void response.writeHead(403).end());

  const HOME = tempDir();
  const cached = JSON.stringify({ accessToken: "good", expiresAt: "2099-01-01T00:00:00Z", ...token });
  const cacheOf = (name) => `.aws/sso/cache/${createHash("sha1").update(name).digest("hex")}.json`;
  writeTree(HOME, {
    ".aws/config": config.replaceAll("HOME", HOME),
    ".aws/credentials": credentials,
    token: "token",
    ...(token && { [cacheOf(START)]: cached, [cacheOf("work")]: cached }),
  });
  const given = Object.entries<string>(more).map(([name, value]) => [name, value.replace("HOME", HOME)]);
  const vars = {
    HOME,
    AWS_ENDPOINT_URL: server.url,
    AWS_REGION: "us-east-1",
    AWS_EC2_METADATA_DISABLED: "true",
    ...Object.fromEntries(given),
  };

  const ours = () => {
    // The SDK finds the cached token and the portal by the process's own variables.
    const env = jest.replaceProperty(process, "env", { ...process.env, HOME, AWS_ENDPOINT_URL: server.url });
    return makeBuild({ ...vars, PATH: tempDir() })
      .unpacked("s3://bucket/a")
      .then(({ a }) => a)
      .finally(() => env.restore());
  };
  const theirs = () => {
    const args = ["configure", "export-credentials", "--format", "env-no-export"];
    const { stdout } = execFile("aws", args, { env: { ...vars, PATH: process.env.PATH } });
    return text(stdout).then((said) => /^AWS_ACCESS_KEY_ID=(\w+)/m.exec(said)?.[1]);
  };
  return { ours, theirs };
}

const role = (source) => `role_arn = ${ROLE}\n${source}\n`;
const VARIABLES = { AWS_ACCESS_KEY_ID: "VARIABLES", AWS_SECRET_ACCESS_KEY: "s" };

testWith("aws").each(
  [
    ["variables before a web identity", "VARIABLES", "", "", { ...WEB, ...VARIABLES }],
    [
      "a role before a web identity",
      "ROLEOFFILE",
      `[default]\n${role("source_profile = b")}`,
      `[b]\n${keys("FILE")}`,
      WEB,
    ],
    [
      "a web identity before sign-on and stored keys",
      "WEB",
      `[default]\n${ACCOUNT}${PORTAL}`,
      `[default]\n${keys("FILE")}`,
      WEB,
    ],
    [
      "a profile's web identity before its keys",
      "WEB",
      `[default]\n${role("web_identity_token_file = HOME/token")}${keys("CONFIG")}`,
    ],
    [
      "sign-on before stored keys, in capitals",
      "SSO",
      inCapitals(`[default]\n${SESSION}`),
      `[default]\n${keys("FILE")}`,
    ],
    [
      "the credentials file before a process",
      "FILE",
      `[default]\n${PROCESS}`,
      inCapitals(`[default]\n${keys("FILE")}`),
    ],
    ["a process before the config file's keys", "PROCESS", inCapitals(`[default]\n${keys("CONFIG")}${PROCESS}`)],
    [
      "the same order for a role's source",
      "ROLEOFPROCESS",
      `[default]\n${role("source_profile = b")}[profile b]\n${keys("CONFIG")}${PROCESS}`,
    ],
    ["a profile as its own source", "ROLEOFCONFIG", `[default]\n${role("source_profile = default")}${keys("CONFIG")}`],
    [
      "a quoted profile with colons",
      "CONFIG",
      `[profile "a b"]\r\n${keys("CONFIG").replaceAll(" =", ":")}`,
      "",
      { AWS_PROFILE: "a b" },
    ],
    [
      "AWS_PROFILE before AWS_DEFAULT_PROFILE",
      "A",
      "",
      `[a]\n${keys("A")}[b]\n${keys("B")}`,
      { AWS_PROFILE: "a", AWS_DEFAULT_PROFILE: "b" },
    ],
    ["nothing for half a key", undefined, "", `[default]\n${keys("FILE")}`, { AWS_ACCESS_KEY_ID: "HALF" }],
    [
      "nothing for a loop",
      undefined,
      `[default]\n${role("source_profile = b")}[profile b]\n${role("source_profile = default")}`,
    ],
  ].map(([name, id, config, credentials, more]) => ({ name, id, config, credentials, more })),
)("like the AWS CLI, we take $name", async ({ id, config, credentials, more }) => {
  const { ours, theirs } = await setUp(config, credentials as string, more);
  const refused = (error) => expect(error.message).toContain("cannot be used");
  expect(await Promise.all([theirs(), ours().catch(refused)])).toEqual([id, id]);
});

const OLD = { expiresAt: "2001-01-01T00:00:00Z" };
const RENEWABLE = { ...OLD, clientId: "c", clientSecret: "s", refreshToken: "r" };

describe.each([
  ["the old form", `[default]\n${ACCOUNT}${PORTAL}`],
  ["a session", `[default]\n${SESSION}`],
  ["a role's source", `[default]\n${role("source_profile = b")}[profile b]\n${SESSION}`],
])("a lapsed single sign-on says so, with %s", (_, config) => {
  test.each([OLD, RENEWABLE, { accessToken: "revoked" }, null])("and the token %j", async (token) => {
    const { ours } = await setUp(config, "", {}, token);
    await expect(ours()).rejects.toThrow(/single sign-on login .* has expired[^]*aws sso login/);
  });
});
