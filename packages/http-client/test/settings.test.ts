import fc from "fast-check";
import { parseNetrc } from "../src/settings/netrc";
import { proxyFor } from "../src/settings/proxy";

describe(".netrc", () => {
  test("as people write it", () => {
    const text = [
      "# machine old.example.org login no password no",
      "machine A.example.org\r\n\tlogin one\r\n\tpassword p#1 # the build's",
      'machine b.example.org account x password "two \\"words\\"" login two',
      "macdef init\nmachine macro.example.org login no\n",
      "machine c.example.org port 21 login three",
      "default login anonymous password me@example.org",
    ].join("\n");
    expect(parseNetrc(text)).toEqual([
      { machine: "a.example.org", user: "one", password: "p#1" },
      { machine: "b.example.org", user: "two", password: 'two "words"' },
      { machine: "c.example.org", user: "three", password: "" },
      { machine: undefined, user: "anonymous", password: "me@example.org" },
    ]);
  });

  test.each([
    [String.raw`CORP\\me`, String.raw`CORP\me`],
    [String.raw`CORP\me`, String.raw`CORP\me`],
    [String.raw`two\ words`, "two words"],
    [String.raw`\#\"`, '#"'],
    [String.raw`end\\`, "end\\"],
  ])("%s without quotes is %s", (written, user) => {
    expect(parseNetrc(`default login ${written} password p`)).toEqual([{ machine: undefined, user, password: "p" }]);
  });

  test("any entries come back as they were written", () => {
    const word = fc.string({ minLength: 1 });
    const entries = fc.array(fc.record({ machine: fc.domain(), user: word, password: word }));
    const property = fc.property(entries, fc.constantFrom(" ", "\n", "\r\n\t"), (written, space) => {
      const words = written.flatMap(({ machine, user, password }) => [
        "machine",
        machine,
        "login",
        JSON.stringify(user),
        "password",
        JSON.stringify(password),
      ]);
      expect(parseNetrc(words.join(space))).toEqual(written.map((entry) => ({ ...entry })));
    });
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  ["https://a.example.org/", "example.org", true],
  ["https://example.org/", ".example.org", true],
  ["https://a.example.org/", "localhost, *.EXAMPLE.org", true],
  ["https://a.example.org./", "localhost example.org.", true],
  ["https://badexample.org/", "example.org", false],
  ["https://example.org/", "example.org:443", true],
  ["https://example.org:8443/", "example.org:443", false],
  ["https://example.org/", "*", true],
  ["https://example.org/", " , ", false],
  ["https://10.1.2.3/", "10.0.0.0/8", true],
  ["https://11.1.2.3/", "10.0.0.0/8,2.3,10.0.0.0/99", false],
  ["https://192.168.4.5/", "192.168.*", true],
  ["https://192.168.4.5/", "192.168.4.5", true],
  ["https://[::1]/", "::1", true],
  ["https://[fd00::5]:8080/", "fd00::/8", true],
  ["https://[::1]:8080/", "[::1]:8081", false],
])("%s with no_proxy=%s goes direct: %s", (url, NO_PROXY, direct) => {
  expect(proxyFor(new URL(url), { https_proxy: "proxy.example.org:3128", NO_PROXY })?.host).toBe(
    direct ? undefined : "proxy.example.org:3128",
  );
});

test.each(["CORP\\me:pw", "me:12#34", "me:a?b", "me@example.org:p@ss"])("a proxy's login may be %s", (login) => {
  const proxy = proxyFor(new URL("http://example.org"), { http_proxy: `http://${login}@proxy.example.org:3128/` });
  const read = decodeURIComponent(`${proxy.username}:${proxy.password}`);
  expect([read, proxy.host]).toEqual([login, "proxy.example.org:3128"]);
});

test.each(["hun/ter", "12/hun"])("a proxy with the password %s is named, and not shown", (password) => {
  const attempt = () =>
    proxyFor(new URL("http://example.org"), { http_proxy: `http://me:${password}@proxy.example.org` });
  expect(attempt).toThrow(/^http_proxy is not(?![^]*hun)/);
});
