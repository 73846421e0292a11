import { randomBytes, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineFetcher } from "bb-fetch2";
import { describeWith, makeBuild, sha256, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { S3Folder } from "../src/s3/folder";
import { startS3Relay, startS3Server } from "@bb-fetch2/test-support/servers/s3";

/** The least that S3 takes. */
const PART = 5 << 20;
const fileOf = (content) => join(writeTree(tempDir(), { file: content }), "file");

describeWith("minio")("a folder in a bucket", () => {
  let s3, prefix;
  beforeAll(async () => void (s3 = await startS3Server()));
  beforeEach(() => void (prefix = `${randomUUID()}/`));
  const stored = async (name) => (await s3.get(prefix + name))?.toString();
  const names = async () =>
    (await s3.keys()).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));

  /** Lends `work` the folder, with a real context. */
  async function withFolder(vars, work, url = `${s3.url}/${prefix}`) {
    let done;
    const lender = defineFetcher({
      schemes: ["lend"],
      parameters: {},
      describe: () => ({ kind: "file", localfile: "a" }),
      download: async () => undefined,
      async checkstatus(_, context) {
        done = work(new S3Folder(url, context, PART));
        await done.catch(() => undefined);
      },
    });
    await makeBuild(vars, { fetchers: [lender] })
      .fetch("lend://example.org/a")
      .checkstatus();
    return done;
  }

  async function onlyGrows(folder) {
    const name = "a b+.tar.gz";
    expect(await folder.look(name)).toBeUndefined();
    expect(await folder.create(name, fileOf("one"))).toBe("written");
    expect(await folder.create(name, fileOf("two"))).toBe("lost");
    const copy = join(tempDir(), "copy");
    const { size, version } = await folder.download(name, copy);
    expect([size, readFileSync(copy, "utf8")]).toEqual([3, "one"]);
    expect(await folder.replace(name, fileOf("three"), version)).toBe("written");
    expect(await folder.replace(name, fileOf("four"), version)).toBe("lost");
    expect(await stored(name)).toBe("three");
    expect(await names()).toEqual([name]);
    return folder.whyUnguarded();
  }

  test("creates only what is absent, and replaces only what is unchanged", async () => {
    expect(await withFolder(s3.vars, onlyGrows)).toBeUndefined();
    expect(await withFolder(s3.vars, (folder) => folder.download("none", join(tempDir(), "copy")))).toBeUndefined();
  });

  test("the store tells an object's SHA-256, and one that refuses checksums still works", async () => {
    const writeAndLook = (name) => async (folder) => {
      expect(await folder.create(name, fileOf("one"))).toBe("written");
      return (await folder.look(name)).sha256;
    };
    expect(await withFolder(s3.vars, writeAndLook("x"))).toBe(sha256("one"));
    const relay = await startS3Relay(s3, ({ headers }) =>
      Object.keys(headers).some((name) => name.startsWith("x-amz-checksum")) ? 400 : undefined,
    );
    expect(await withFolder(relay.vars, writeAndLook("y"))).toBeUndefined();
  });

  test("the URL's parameters are no part of a name, and a failed probe names the folder", async () => {
    await withFolder(s3.vars, (folder) => folder.create("a", fileOf("one")), `${s3.url}/${prefix.slice(0, -1)};x=1`);
    expect(await names()).toEqual(["a"]);
    const { message } = await failure(withFolder(s3.vars, (folder) => folder.whyUnguarded(), "s3://no-bucket/m"));
    expect(message).toMatch(/Could not write s3:\/\/no-bucket\/m\/\. .*NoSuchBucket/);
  });

  test("of writers that race, one wins", async () => {
    const contents = ["a", "b", "c", "d", "e", "f"];
    const outcomes = await withFolder(s3.vars, (folder) =>
      Promise.all(contents.map((text) => folder.create("x", fileOf(text)))),
    );
    expect(contents.filter((_, at) => outcomes[at] === "written")).toEqual([await stored("x")]);
  });

  test("a large file goes up in parts, and loses to a writer that comes between them", async () => {
    const content = randomBytes(2 * PART + 1);
    const relay = await startS3Relay(s3, async ({ url }) => {
      if (url.includes("/raced?partNumber=3")) await s3.put(`${prefix}raced`, "theirs");
    });
    await withFolder(relay.vars, async (folder) => {
      expect(await folder.create("large", fileOf(content))).toBe("written");
      expect((await folder.look("large")).version).toMatch(/-3"$/);
      expect(await folder.create("raced", fileOf(content))).toBe("lost");
    });
    expect((await s3.get(`${prefix}large`)).equals(content)).toBe(true);
    expect(await stored("raced")).toBe("theirs");
    expect(await s3.unfinishedUploads()).toEqual([]);
  });

  test("a store that ignores conditions only on parts gets a large file in one piece", async () => {
    const relay = await startS3Relay(s3, ({ method, headers }) => {
      if (method === "POST") delete headers["if-none-match"];
    });
    await s3.put(`${prefix}large`, "theirs");
    await withFolder(relay.vars, async (folder) => {
      expect(await folder.create("large", fileOf(randomBytes(PART + 1)))).toBe("lost");
      expect(await folder.whyUnguarded(6 * 2 ** 30)).toContain("over 5 GiB");
    });
  });

  test("a write that the store refuses by hanging up is lost, not failed", async () => {
    const relay = await startS3Relay(s3, ({ method, url, socket }) => {
      if (method !== "PUT" || !url.endsWith("/x")) return undefined;
      socket.destroy();
      return 412;
    });
    await s3.put(`${prefix}x`, "theirs");
    await withFolder(relay.vars, async (folder) => {
      expect(await folder.create("x", fileOf("ours"))).toBe("lost");
      expect(await folder.replace("x", fileOf("ours"), '"older"')).toBe("lost");
    });
    expect(await stored("x")).toBe("theirs");
  });

  test.each([
    ["ignores", ({ headers }) => void (delete headers["if-none-match"], delete headers["if-match"])],
    ["refuses", ({ headers }) => (headers["if-none-match"] || headers["if-match"] ? 501 : undefined)],
  ])("a store that %s conditions is found out", async (_, meddle) => {
    const relay = await startS3Relay(s3, meddle);
    expect(await withFolder(relay.vars, onlyGrows)).toContain("does not support conditional writes");
  });

  test("passing failures are retried, and a write whose answer was lost counts as ours", async () => {
    const faults = { HEAD: [500, 500], PUT: [503, "lose the answer"], GET: [503] };
    const relay = await startS3Relay(s3, ({ method, url }) =>
      url.endsWith("/x") ? faults[method].shift() : undefined,
    );
    await withFolder(relay.vars, async (folder) => {
      expect(await folder.look("x")).toBeUndefined();
      expect(await folder.create("x", fileOf("one"))).toBe("written");
      expect(await folder.download("x", join(tempDir(), "copy"))).toMatchObject({ size: 3 });
    });
    expect(Object.values(faults).flat()).toEqual([]);
  });

  test("a refusal is an error that names the object, and never an absence", async () => {
    const stranger = { ...s3.vars, AWS_ACCESS_KEY_ID: "OTHER" };
    for (const work of [(folder) => folder.look("x"), (folder) => folder.create("x", fileOf("x"))]) {
      const error = await failure(withFolder(stranger, work));
      expect(error).toMatchObject({ code: "ACCESS_DENIED", url: `${s3.url}/${prefix}x` });
      expect(error.message).toContain("InvalidAccessKeyId");
      expect(error.message).not.toMatch(/netrc|probe/);
    }
  });

  /** Only the command's own profile has keys. */
  function withProfile(command, secret = s3.vars.AWS_SECRET_ACCESS_KEY) {
    const config = `[profile w]\naws_access_key_id = ${s3.vars.AWS_ACCESS_KEY_ID}\naws_secret_access_key = ${secret}\nendpoint_url = ${s3.endpoint}\n`;
    return { HOME: writeTree(tempDir(), { ".aws/config": config }), FETCHCMD_s3: command };
  }
  const wrapper = () =>
    join(writeTree(tempDir(), { copy: { content: '#!/bin/sh\nexec aws --profile w s3 "$@"\n', mode: 0o755 } }), "copy");

  testWith("aws")(
    "the aws command looks and writes with its own profile",
    async () => {
      expect(await withFolder(withProfile("aws --profile w s3"), onlyGrows)).toBeUndefined();
    },
    300_000,
  );

  testWith("aws")("the aws command uploads in parts", async () => {
    const content = randomBytes(PART + 1);
    await withFolder(withProfile("aws --profile w s3"), (folder) => folder.create("large", fileOf(content)));
    expect((await s3.get(`${prefix}large`)).equals(content)).toBe(true);
  });

  testWith("aws")("another command is used with ls and cp, and says that it has no conditions", async () => {
    await s3.put(`${prefix}x.sig`, "a longer name");
    await withFolder(withProfile(wrapper()), async (folder) => {
      expect(await folder.look("y")).toBeUndefined();
      expect(await folder.create("x", fileOf("one"))).toBe("written");
      expect(await folder.create("x", fileOf("two"))).toBe("lost");
      expect(await folder.whyUnguarded()).toContain("FETCHCMD_s3");
    });
    expect(await stored("x")).toBe("one");
  });

  testWith("aws")("a command that may not look has not found an absence", async () => {
    for (const command of ["aws --profile w s3", wrapper()]) {
      const error = await failure(withFolder(withProfile(command, "wrong"), (folder) => folder.look("x")));
      expect(error.code).toBe("ACCESS_DENIED");
    }
  });
});
