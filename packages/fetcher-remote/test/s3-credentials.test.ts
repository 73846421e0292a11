import { createHash } from "node:crypto";
import { join } from "node:path";
import { inspect } from "node:util";
import { describeWith, makeBuild, sha256, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { startS3Server } from "@bb-fetch2/test-support/servers/s3";

const toolFolder = (name, script) =>
  writeTree(tempDir(), { [name]: { content: `#!/bin/sh\n${script}\n`, mode: 0o755 } });

describeWith("minio")("s3://, against MinIO", () => {
  let s3, keys;
  beforeAll(async () => {
    s3 = await startS3Server();
    await s3.put("odd/a b+(1).txt", "odd");
    await s3.put("mirror/a.txt", "a");
    keys = `aws_access_key_id = ${s3.vars.AWS_ACCESS_KEY_ID}\naws_secret_access_key = ${s3.vars.AWS_SECRET_ACCESS_KEY}\n`;
  });
  /** Fetches with nothing but these files in a home folder, and no aws command unless `vars` has a PATH. */
  const fetchWith = (files, vars = {}) =>
    makeBuild({ HOME: writeTree(tempDir(), files), PATH: tempDir(), ...vars }).unpacked(`${s3.url}/mirror/a.txt`);
  const fetched = { "a.txt": "a" };

  test("a bucket is a source and a mirror, and refuses unknown keys", async () => {
    expect(await makeBuild(s3.vars).unpacked(`${s3.url}/odd/a%20b+(1).txt`)).toEqual({ "a b+(1).txt": "odd" });
    const mirrored = makeBuild({
      ...s3.vars,
      PREMIRRORS: `https://.*/.* ${s3.url}/mirror/`,
      BB_FETCH_PREMIRRORONLY: "1",
    });
    expect(await mirrored.unpacked(`https://example.org/a.txt;sha256sum=${sha256("a")}`)).toEqual(fetched);
    expect(await failure(makeBuild(s3.vars).unpacked(`${s3.url}/none`))).toMatchObject({ code: "NOT_FOUND" });
    const stranger = makeBuild({ ...s3.vars, AWS_ACCESS_KEY_ID: "OTHER" });
    expect(await failure(stranger.unpacked(`${s3.url}/mirror/a.txt`))).toMatchObject({ code: "ACCESS_DENIED" });
  });

  test("an endpoint with no scheme, and a profile that does not exist, name the variable to correct", async () => {
    await expect(fetchWith({}, { AWS_ENDPOINT_URL: "127.0.0.1:1" })).rejects.toThrow(/https:[^]*AWS_ENDPOINT_URL/);
    const vars = { AWS_ENDPOINT_URL_S3: s3.vars.AWS_ENDPOINT_URL_S3, AWS_PROFILE: "mistyped" };
    await expect(fetchWith({}, vars)).rejects.toThrow(/"mistyped"[^]*Correct AWS_PROFILE/);
  });

  test("a wrong secret is refused in S3's own words, also by checkstatus", async () => {
    const build = makeBuild({ ...s3.vars, AWS_SECRET_ACCESS_KEY: "hunter2" });
    const url = `${s3.url}/mirror/a.txt`;
    for (const error of [await failure(build.unpacked(url)), await failure(build.fetch(url).checkstatus())]) {
      expect(error.message).toContain("SignatureDoesNotMatch");
      expect(inspect(error)).not.toMatch(/netrc|hunter2/);
    }
  });

  test("[profile default], AWS_DEFAULT_PROFILE and [services] are read", async () => {
    expect(await fetchWith({ ".aws/config": `[profile default]\n${keys}endpoint_url = ${s3.endpoint}\n` })).toEqual(
      fetched,
    );
    const config = `[profile ci] # ours\n${keys}services = local\n[services local]\ns3 =\n  endpoint_url = ${s3.endpoint}\n`;
    expect(await fetchWith({ ".aws/config": config }, { AWS_DEFAULT_PROFILE: "ci" })).toEqual(fetched);
  });

  test("a profile assumes a role", async () => {
    const role = "role_arn = arn:aws:iam::123456789012:role/reader\nsource_profile = base";
    const config = `[default]\n${role}\nendpoint_url = ${s3.endpoint}\n[profile base]\n${keys}`;
    expect(await fetchWith({ ".aws/config": config })).toEqual(fetched);
  });

  test("credential_process and a container's endpoint give keys", async () => {
    const { AWS_ACCESS_KEY_ID: AccessKeyId, AWS_SECRET_ACCESS_KEY: SecretAccessKey } = s3.vars;
    const helper = join(
      toolFolder("keys", `echo '${JSON.stringify({ Version: 1, AccessKeyId, SecretAccessKey })}'`),
      "keys",
    );
    const vars = { AWS_ENDPOINT_URL: s3.endpoint };
    expect(await fetchWith({ ".aws/config": `[default]\ncredential_process = ${helper}\n` }, vars)).toEqual(fetched);
    const agent = await startServer({
      "/keys": JSON.stringify({ AccessKeyId, SecretAccessKey, Token: "", Expiration: "2099-01-01T00:00:00Z" }),
    });
    expect(await fetchWith({}, { ...vars, AWS_CONTAINER_CREDENTIALS_FULL_URI: `${agent.url}/keys` })).toEqual(fetched);
  });

  test("credentials that fail are named as the cause of the 403", async () => {
    const reason = async (files, vars = {}) => {
      const error = await failure(fetchWith(files, { AWS_ENDPOINT_URL: s3.endpoint, ...vars }));
      expect(error.code).toBe("ACCESS_DENIED");
      return error.message;
    };
    const expired = toolFolder("aws", "echo 'Token has expired and refresh failed' >&2; exit 255");
    expect(await reason({}, { PATH: expired })).toContain("Token has expired");
    const said = await reason({ ".aws/config": `[default]\ncredential_process = ${expired}/aws --pin hunter2\n` });
    expect(said).toContain("Token has expired");
    expect(said).not.toContain("hunter2");
    expect(await reason({}, { AWS_PROFILE: "typo" })).toContain('profile "typo"');
    expect(await reason({})).toContain("No AWS credentials were found");
  });
});

describe("s3:// requests", () => {
  test("single sign-on gives keys, and says when its session has expired", async () => {
    const roleCredentials = { accessKeyId: "SSO", secretAccessKey: "s", sessionToken: "t", expiration: 4e12 };
    const server = await startServer({ "/federation/credentials": JSON.stringify({ roleCredentials }) });
    server.serve("/bucket/a", (request, response) =>
      request.headers.authorization ? "a" : void response.writeHead(403).end(),
    );
    const start = "https://example.org/start";
    const fetchUntil = async (expiresAt) => {
      const HOME = writeTree(tempDir(), {
        ".aws/config": `[default]\nsso_start_url = ${start}\nsso_region = eu-west-1\nsso_account_id = 1\nsso_role_name = r\n`,
        [`.aws/sso/cache/${createHash("sha1").update(start).digest("hex")}.json`]: JSON.stringify({
          accessToken: "x",
          expiresAt,
        }),
      });
      const env = jest.replaceProperty(process, "env", { ...process.env, HOME, AWS_ENDPOINT_URL: server.url });
      return makeBuild({ PATH: tempDir() })
        .unpacked("s3://bucket/a")
        .finally(() => env.restore());
    };
    expect(await fetchUntil("2099-01-01T00:00:00Z")).toEqual({ a: "a" });
    expect(server.requests.at(-1).headers.authorization).toContain("Credential=SSO/");
    await expect(fetchUntil("2001-01-01T00:00:00Z")).rejects.toThrow("has expired");
  });

  test("a web identity's token is exchanged for keys", async () => {
    const keys = "<Credentials><AccessKeyId>WEB</AccessKeyId><SecretAccessKey>s</SecretAccessKey></Credentials>";
    const result = `<R><AssumeRoleWithWebIdentityResult>${keys}</AssumeRoleWithWebIdentityResult></R>`;
    const sts = await startServer({ "/": result });
    const AWS_WEB_IDENTITY_TOKEN_FILE = join(writeTree(tempDir(), { token: "token" }), "token");
    const vars = {
      AWS_WEB_IDENTITY_TOKEN_FILE,
      AWS_ROLE_ARN: "arn:aws:iam::123456789012:role/r",
      AWS_ENDPOINT_URL_STS: sts.url,
    };
    expect(await signatureWith({}, vars)).toEqual([["WEB", "us-east-1"], undefined]);
  });

  test("a public object downloads although the profile cannot be used", async () => {
    expect(await signatureWith({}, { AWS_PROFILE: "typo" })).toEqual([undefined, undefined]);
  });

  testWith("openssl")("AWS_CA_BUNDLE and a profile's ca_bundle are trusted", async () => {
    const server = await startServer({ "/bucket/a": "a" }, { tls: true });
    const fetchWith = (config, vars = {}) =>
      makeBuild({
        HOME: writeTree(tempDir(), { ".aws/config": config }),
        PATH: tempDir(),
        AWS_ENDPOINT_URL: server.url,
        ...vars,
      }).unpacked("s3://bucket/a");
    expect(await failure(fetchWith(""))).toMatchObject({ code: "BAD_CERTIFICATE" });
    expect(await fetchWith("", { AWS_CA_BUNDLE: server.caFile })).toEqual({ a: "a" });
    expect(await fetchWith(`[default]\nca_bundle = ${server.caFile}\n`)).toEqual({ a: "a" });
  });

  async function signatureWith(files, vars = {}, region = undefined) {
    const server = await startServer({ "/bucket/a": "a" });
    if (region) server.script("/bucket", { status: 301, headers: { "x-amz-bucket-region": region } });
    await makeBuild({
      HOME: writeTree(tempDir(), files),
      PATH: tempDir(),
      AWS_ENDPOINT_URL: server.url,
      ...vars,
    }).unpacked("s3://bucket/a");
    const { headers } = server.requests.at(-1);
    return [/Credential=(\w+)\/\d+\/([\w-]+)/.exec(headers.authorization)?.slice(1), headers["x-amz-security-token"]];
  }

  test("keys and region come from a profile", async () => {
    const files = {
      ".aws/credentials":
        "[default]\naws_access_key_id = NO\n[ci]\naws_access_key_id = CI\r\naws_secret_access_key=s\naws_session_token = t\n",
      ".aws/config": "[profile ci]\nregion = eu-north-1\n",
    };
    expect(await signatureWith(files, { AWS_PROFILE: "ci" })).toEqual([["CI", "eu-north-1"], "t"]);
  });

  test("keys come from the aws command, and the region from the bucket", async () => {
    const PATH = toolFolder("aws", "echo AWS_ACCESS_KEY_ID=SSO; echo AWS_SECRET_ACCESS_KEY=s");
    expect(await signatureWith({}, { PATH }, "ap-south-1")).toEqual([["SSO", "ap-south-1"], undefined]);
  });

  test("with no keys, the request is anonymous", async () => {
    expect(await signatureWith({})).toEqual([undefined, undefined]);
  });

  test("FETCHCMD_s3 copies and lists", async () => {
    const folder = toolFolder(
      "s3",
      'case $1 in cp) printf %s "$2" > "$3";; ls) echo "2020-01-01 00:00:00 1 a.txt";; esac',
    );
    const build = makeBuild({ FETCHCMD_s3: join(folder, "s3") });
    expect(await build.unpacked("s3://bucket/a.txt")).toEqual({ "a.txt": "s3://bucket/a.txt" });
    await build.fetch("s3://bucket/a.txt").checkstatus();
    expect(await failure(build.fetch("s3://bucket/a").checkstatus())).toMatchObject({ code: "NOT_FOUND" });
  });
});
