// A build tool that is shipped as one bundle. It meets each part of bb-fetch2 that is loaded late or on another thread.
const assert = require("node:assert/strict");
const { execFileSync, spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const { createServer } = require("node:http");
const { tmpdir } = require("node:os");
const { DataStore, Fetch, loadRecipe, lockRecipes } = require("bb-fetch2");

async function main() {
  const sh = (script) => execFileSync("sh", ["-ec", script], { encoding: "utf8" }).trim();
  const commit = sh(`
    for name in tgz xz zip s3 git; do mkdir $name; echo $name >$name/README; done
    tar -czf a.tar.gz tgz; tar -cJf b.tar.xz xz; zip -qr c.zip zip; tar -czf d.tar.gz s3
    cd git; git init -qb main; git add .; git -c user.name=T -c user.email=t@example.org commit -qm m; git rev-parse HEAD`);
  const sha256 = (name) => createHash("sha256").update(fs.readFileSync(name)).digest("hex");

  const locked = [];
  const server = createServer(({ method, url, headers }, response) => {
    const name = url.split("/").pop();
    if (method === "POST") {
      const keys = "<AccessKeyId>ROLE</AccessKeyId><SecretAccessKey>s</SecretAccessKey>";
      return response.end(`<R><AssumeRoleResult><Credentials>${keys}</Credentials></AssumeRoleResult></R>`);
    }
    const mayRead = !url.startsWith("/bucket/") || headers.authorization?.includes("Credential=ROLE/");
    if (!mayRead || !fs.existsSync(name)) return response.writeHead(403).end();
    locked.push(spawnSync("flock", ["--nonblock", `downloads/${name}.lock`, "true"]).status === 1);
    response.end(fs.readFileSync(name));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const site = `http://127.0.0.1:${server.address().port}`;

  const role = "role_arn = arn:aws:iam::123456789012:role/reader\nsource_profile = base";
  fs.writeFileSync("aws", `[profile ci]\n${role}\n[profile base]\naws_access_key_id = A\naws_secret_access_key = s\n`);
  for (const name of Object.keys(process.env)) if (/^AWS_|_proxy$/i.test(name)) delete process.env[name];
  const aws = { AWS_CONFIG_FILE: "aws", AWS_PROFILE: "ci", AWS_ENDPOINT_URL: site, AWS_EC2_METADATA_DISABLED: "true" };
  const urls = [
    ...["a.tar.gz", "b.tar.xz", "c.zip"].map((name) => `${site}/${name};sha256sum=${sha256(name)}`),
    `s3://bucket/d.tar.gz;sha256sum=${sha256("d.tar.gz")}`,
    `git://${process.cwd()}/git;protocol=file;branch=main;rev=${commit}`,
  ];
  const fetcher = new Fetch(urls, new DataStore({ DL_DIR: "downloads", ...aws }));
  await fetcher.download();
  assert.deepEqual(locked, [true, true, true, true], "Each download holds BitBake's lock.");
  await fetcher.unpack("work");
  for (const name of ["tgz", "xz", "zip", "s3", "git"]) {
    assert.equal(fs.readFileSync(`work/${name}/README`, "utf8"), `${name}\n`);
  }

  // The second Fetch of a process takes its locks as the first does.
  await new Fetch(urls.slice(0, 1), new DataStore({ DL_DIR: "more-downloads" })).download();

  fs.writeFileSync("a_1.bb", `SRC_URI = "${site}/\${@'A'.lower()}.tar.gz"\n`);
  const { text } = await lockRecipes([{ name: "a", load: () => loadRecipe("a_1.bb", { DL_DIR: "downloads" }) }]);
  assert.ok(text.includes(sha256("a.tar.gz")), "The lock file pins the source.");
  console.log("The bundle downloads, locks and unpacks.");
}

const folder = fs.mkdtempSync(`${tmpdir()}/bb-fetch2-bundle-`);
process.on("exit", () => fs.rmSync(folder, { recursive: true }));
process.on("warning", ({ code, message }) => assert.notEqual(code, "WORKER_FAILED", message));
process.chdir(folder);
void main();
