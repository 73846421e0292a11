import { generateKeyPairSync, verify } from "node:crypto";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { makeBuild, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { startAzurite } from "@bb-fetch2/test-support/upstreams/remote";

const viaMirror = (mirror, vars) =>
  makeBuild({ ...vars, PREMIRRORS: `https://.*/.* ${mirror}`, BB_FETCH_PREMIRRORONLY: "1" }).unpacked(
    `https://example.org/a.txt;sha256sum=${sha256("a")}`,
  );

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
