import { createHash } from "node:crypto";
import { describeWith, makeBuild, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { daemon } from "@bb-fetch2/test-support/helpers";
import { byUs, byWget, userWith } from "./support/wget";

const logins = ({ requests }) =>
  requests.map(({ headers }) => headers.authorization && atob(headers.authorization.slice(6)));

describe("a lapsed entry of .netrc", () => {
  const lapsed = () => userWith({ ".netrc": "machine 127.0.0.1 login me password old" });
  const refusing = (status) =>
    startServer({ "/a": "a" }, { chooseFault: ({ headers }) => (headers.authorization ? { status } : undefined) });

  test.each([400, 401, 403, 404])("does not bar a public file where it gets a %i", async (status) => {
    const server = await refusing(status);
    expect([await byUs(`${server.url}/a`, lapsed()), logins(server)]).toEqual(["a", ["me:old", undefined]]);
    await makeBuild(lapsed()).fetch(`${server.url}/a`).checkstatus();
  });

  test("is named as the cause where the file is not public", async () => {
    const server = await startServer({ "/a": "a" }, { auth: { user: "me", password: "new" } });
    expect([await byUs(`${server.url}/a`, lapsed()), logins(server)]).toEqual(["ACCESS_DENIED", ["me:old", undefined]]);
  });

  test("is not confused with a login in the URL, which is meant", async () => {
    const server = await refusing(401);
    expect(await byUs(`${server.url}/a;user=me;pswd=old`)).toBe("ACCESS_DENIED");
  });
});

test("a private mirror is asked without its login only once", async () => {
  const server = await startServer({}, { auth: { user: "me", password: "pw" } });
  const build = makeBuild(userWith({ ".netrc": "machine 127.0.0.1 login me password pw" }), { concurrency: 1 });
  const { errors } = await build
    .fetch(`${server.url}/a`, `${server.url}/b`, `${server.url}/c`)
    .download()
    .catch((error) => error);
  expect(errors.map(({ code }) => code)).toEqual(Array(3).fill("NOT_FOUND"));
  expect(logins(server)).toEqual(["me:pw", undefined, "me:pw", "me:pw"]);
});

describeWith("lighttpd")("Digest, against lighttpd,", () => {
  const ALGORITHMS = ["MD5", "SHA-256", "MD5-sess", "SHA-256-sess", "SHA-512-256|SHA-256|MD5"];
  const hash = (text) => createHash("sha256").update(text).digest("hex");
  let base;
  beforeAll(async () => {
    const folders = [...ALGORITHMS.keys(), "hashed"];
    const root = writeTree(tempDir(), {
      ...Object.fromEntries(folders.flatMap((name) => ["a", "b"].map((file) => [`www/${name}/${file}`, file]))),
      users: "me:p@ss:word\nJäsøn:gehëim\n",
      hashes: `me:a, realm:${hash("me:a, realm:p@ss:word")}:${hash("me:a, realm")}\n`,
    });
    const rule = (folder, algorithm, more = "") =>
      `"/${folder}/" => ("method" => "digest", "realm" => "a, realm", "require" => "valid-user", "algorithm" => "${algorithm}"${more})`;
    const { port } = await daemon("lighttpd", (free) => {
      const conf = `server.bind = "127.0.0.1"
        server.port = ${free}
        server.document-root = "${root}/www"
        server.modules = ("mod_auth", "mod_authn_file")
        auth.backend = "plain"
        auth.backend.plain.userfile = "${root}/users"
        auth.require = (${ALGORITHMS.map((algorithm, folder) => rule(folder, algorithm)).join()})
        $HTTP["url"] =^ "/hashed/" {
          auth.backend = "htdigest"
          auth.backend.htdigest.userfile = "${root}/hashes"
          auth.require = (${rule("hashed", "SHA-256", ', "userhash" => "enable"')})
        }\n`;
      return ["-D", "-f", `${writeTree(root, { conf })}/conf`];
    });
    base = `http://127.0.0.1:${port}`;
  });

  test.each([...ALGORITHMS.entries(), ["hashed", "a hashed user name"]])("works in /%s with %s", async (folder) => {
    const url = `${base}/${folder}/a?x=1,2;user=me;pswd=p@ss:word`;
    expect(await byUs(url)).toBe("a");
    await makeBuild().fetch(url).checkstatus();
  });

  test.each([
    [".netrc", "machine 127.0.0.1 login me password p@ss:word"],
    [".netrc", "default login me password p@ss:word"],
    [".wgetrc", "http_user = Jäsøn\nhttp_password = gehëim"],
  ])("takes the login from %s: %j", async (name, content) => {
    const build = makeBuild(userWith({ [name]: content }), { concurrency: 1 });
    expect(await build.unpacked(`${base}/0/a`, `${base}/1/b`)).toEqual({ a: "a", b: "b" });
  });

  test("refuses a wrong password", async () => {
    expect(await byUs(`${base}/0/a;user=me;pswd=wrong`)).toBe("ACCESS_DENIED");
  });
});

test("a stale nonce is answered once more, and a server that has asked for Digest gets no Basic again", async () => {
  const server = await startServer({ "/a": "a", "/b": "b" });
  const challenge = (more) => ({
    status: 401,
    headers: { "www-authenticate": `Basic realm=r, Digest qop=auth, ${more}` },
  });
  server.script("/a", challenge('nonce="1"'), challenge('nonce="2", stale=TRUE'));
  await makeBuild({}, { concurrency: 1 }).unpacked(
    ...["a", "b"].map((name) => `${server.url}/${name};user=me;pswd=pw`),
  );
  const sent = server.requests.map(({ headers }) => headers.authorization.match(/^\w+| nonce="\d"| nc=\d+/g).join(""));
  expect(sent).toEqual([
    "Basic",
    'Digest nonce="1" nc=00000001',
    'Digest nonce="2" nc=00000001',
    'Digest nonce="2" nc=00000002',
  ]);
});

describe("cookies", () => {
  const echo = ({ headers }) => `[${headers.cookie ?? ""}]`;
  const redirecting = (location, cookies) => (_, response) =>
    response.writeHead(302, { location, "set-cookie": cookies }).end();

  describeWith("wget")("follow a redirect by their rules, as in wget:", () => {
    test.each([
      [["a=1"], "/x/b", "[a=1]"],
      [["a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT; HttpOnly", "b=2; Path=/"], "/x/b", "[a=1; b=2]"],
      [["a=1", "a=2"], "/x/b", "[a=2]"],
      [["a=1; Path=/y"], "/x/b", "[]"],
      [["a=1; Max-Age=0"], "/x/b", "[]"],
      [["a=1; Secure"], "/x/b", "[]"],
      [["a=1; Domain=example.org"], "/x/b", "[]"],
      [["a=1"], "http://localhost:PORT/x/b", "[]"],
    ])("%j, then %s", async (cookies, location, sent) => {
      const server = await startServer({ "/x/b": echo });
      const url = server.serve("/a", redirecting(location.replace("PORT", server.port), cookies));
      expect([await byWget(url), await byUs(url)]).toEqual([sent, sent]);
    });
  });

  test("come back after a visit to another host, and last for one download", async () => {
    const [site, other] = [await startServer({ "/b": echo }), await startServer()];
    other.serve("/login", redirecting(`${site.url}/a`, "other=1"));
    site.serve("/a", (request, response) =>
      request.headers.cookie
        ? echo(request)
        : redirecting(`http://localhost:${other.port}/login`, "s=1")(request, response),
    );
    const build = makeBuild({}, { concurrency: 1 });
    expect(await build.unpacked(`${site.url}/a`, `${site.url}/b`)).toEqual({ a: "[s=1]", b: "[]" });
    expect(other.requests[0].headers.cookie).toBeUndefined();
  });

  test("are not kept under cookies = off", async () => {
    const server = await startServer({ "/a": redirecting("/b", "s=1"), "/b": echo });
    expect(await byUs(`${server.url}/a`, userWith({ ".wgetrc": "cookies = off" }))).toBe("[]");
  });

  test("that come with a 401 are sent with the login", async () => {
    const server = await startServer({ "/a": echo });
    server.script("/a", { status: 401, headers: { "set-cookie": "s=1" } });
    expect(await byUs(`${server.url}/a;user=me;pswd=pw`)).toBe("[s=1]");
  });
});
