import { generateKeyPairSync, verify } from "node:crypto";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { makeBuild, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure } from "../../fetcher-core/test/support/helpers";
import { startS3Server } from "./support/s3-server";
import { startAzurite } from "./support/upstreams";

const toolFolder = (name, script) =>
  writeTree(tempDir(), { [name]: { content: `#!/bin/sh\n${script}\n`, mode: 0o755 } });
const viaMirror = (mirror, vars) =>
  makeBuild({ ...vars, PREMIRRORS: `https://.*/.* ${mirror}`, BB_FETCH_PREMIRRORONLY: "1" }).unpacked(
    `https://example.org/a.txt;sha256sum=${sha256("a")}`,
  );

describe("s3://", () => {
  test("s3rver is a source and a mirror, and refuses unknown keys", async () => {
    const s3 = await startS3Server();
    await s3.put("odd/a b+(1).txt", "odd");
    await s3.put("mirror/a.txt", "a");
    expect(await makeBuild(s3.vars).unpacked(`${s3.url}/odd/a%20b+(1).txt`)).toEqual({ "a b+(1).txt": "odd" });
    expect(await viaMirror(`${s3.url}/mirror/`, s3.vars)).toEqual({ "a.txt": "a" });
    expect(await failure(makeBuild(s3.vars).unpacked(`${s3.url}/none`))).toMatchObject({ code: "NOT_FOUND" });
    const stranger = makeBuild({ ...s3.vars, AWS_ACCESS_KEY_ID: "OTHER" });
    expect(await failure(stranger.unpacked(`${s3.url}/mirror/a.txt`))).toMatchObject({ code: "ACCESS_DENIED" });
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

test("az:// is a mirror with AZ_SAS, which no error shows", async () => {
  const { url, sas } = await startAzurite({ "a.txt": "a" });
  expect(await viaMirror(`${url}/;protocol=http`, { AZ_SAS: sas })).toEqual({ "a.txt": "a" });
  const error = await failure(
    makeBuild({ AZ_SAS: sas.replace(/sig=.*/, "sig=hunter2") }).unpacked(`${url}/a.txt;protocol=http`),
  );
  expect(error.code).toBe("ACCESS_DENIED");
  expect(inspect(error)).not.toContain("hunter2");
});

describe("gs://, against a stand-in", () => {
  async function tokenWith(account, check) {
    const server = await startServer({ "/download/storage/v1/b/bucket/o/mirror%2Fa.txt": "a" });
    const token_uri = server.serve("/token", async (request) => {
      const form = Object.fromEntries(new URLSearchParams(await text(request)));
      return JSON.stringify({ access_token: check(form) ? "granted" : undefined });
    });
    const file = join(writeTree(tempDir(), { key: JSON.stringify({ ...account, token_uri }) }), "key");
    await viaMirror("gs://bucket/mirror/", {
      STORAGE_EMULATOR_HOST: `127.0.0.1:${server.port}`,
      GOOGLE_APPLICATION_CREDENTIALS: file,
    });
    return server.requests.at(-1).headers.authorization;
  }

  test("a service account's key signs for a token", async () => {
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    const account = {
      type: "service_account",
      client_email: "ci@example.org",
      private_key: privateKey.export({ type: "pkcs8", format: "pem" }),
    };
    const isSigned = ({ assertion }) => {
      const [header, claims, signature] = assertion.split(".");
      return verify("sha256", Buffer.from(`${header}.${claims}`), publicKey, Buffer.from(signature, "base64url"));
    };
    expect(await tokenWith(account, isSigned)).toBe("Bearer granted");
  });

  test("a user's refresh token is exchanged, or refused", async () => {
    const account = { type: "authorized_user", refresh_token: "r" };
    expect(await tokenWith(account, (form) => form.refresh_token === "r")).toBe("Bearer granted");
    await expect(tokenWith(account, () => false)).rejects.toThrow("no access token");
  });
});
