import { redact, redactUrl } from "@bb-fetch2/errors";
import fc from "fast-check";

test.each([
  ["https://bot:p@ss@example.org/a", "https://bot:***@example.org/a"],
  ["https://0123456789abcdefghijk@example.org/a", "https://***@example.org/a"],
  [
    "https://example.org/a?x=1&sig=abc&private_token=d;name=a",
    "https://example.org/a?x=1&sig=***&private_token=***;name=a",
  ],
  ["https://example.org/a?X-Amz-Signature=abc", "https://example.org/a?X-Amz-Signature=***"],
  ["git://git@example.org/a@b", "git://git@example.org/a@b"],
  ["file://a-long-name-of-a-serial-getty@.service", "file://a-long-name-of-a-serial-getty@.service"],
])("redact(%s)", (text, masked) => {
  expect([redact(text), redactUrl(text)]).toEqual([masked, masked]);
});

const LOGINS = [
  "https://bot:SECRET@example.org/a",
  "https://bot:a/SECRET@example.org/a",
  "https://bot:a/b@SECRET@example.org/a",
  "https://bot:a@b/SECRET@example.org/a",
  "https://bot:SECRET;b@example.org/a",
  "https://bot:SECRET@example\\.org/.*",
  "bot:SECRET@proxy.example.org",
  "http_proxy=bot:SECRET@proxy:3128",
  ":pserver:bot:SECRET@cvs:/root",
  "svn://example.org/a;user=bot;pswd=SECRET;module=b",
  "git://example.org/a;user=bot:SECRET;branch=b",
  "git://example.org/a;user=0123456789abcdefghijSECRET;branch=b",
  "https://example.org/a;api_key=SECRET",
  "https://example.org/a?b=1&amp;pass=SECRET",
  "https://example.org/a#access_token=SECRET",
  "{'user': 'bot', 'pswd': 'SECRET'}",
  "OrderedDict([('pswd', 'SECRET')])",
  "wget --http-password=SECRET -t 2",
  'wget --proxy-password "a SECRET" -t 2',
  "svn --password 1SECRET",
  "curl -u bot:SECRET",
  "wget --header='Authorization: Bearer SECRET'",
  "wget --header='PRIVATE-TOKEN: SECRET'",
];

test.each(LOGINS)("the secret in %s is masked, wherever it is quoted", (login) => {
  const around = fc.constantFrom(["", ""], ["It needs ", " to build."], ["('", "',)"], ["a\n", "\nb"]);
  fc.assert(
    fc.property(fc.stringMatching(/^Zq[A-Za-z0-9_.~+=-]{1,30}$/), around, (secret, [before, after]) => {
      const masked = redact(before + login.replace("SECRET", secret) + after);
      expect(masked).not.toContain("Zq");
      expect(masked).toContain("***");
      expect(redact(masked)).toBe(masked);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each([
  "https://example.org:8080/a@b.org",
  "https://[::1]:8080/a@b.org",
  "http://example.org:${PORT}/a@b.org",
  "git@example.org:a/b.git",
  "ssh://bot@example.org:dir/a@b.org",
  "npm:left-pad@1.3.0",
  "pkg:golang/example.org/a@v1.0.0",
  "mailto:someone@example.org",
  "git://example.org/a;user=bot;name=pass",
  "mc:board:zlib-native:do_fetch",
  "Give --password in FETCHCMD_svn, or --password --stdin.",
])("%s holds no secret, and stays as it is", (text) => expect(redact(text)).toBe(text));

test("what lock files are keyed on stays as it was released", () => {
  const url = "https://example.org/a?pass=b;api_key=c";
  expect(redactUrl(url)).toBe(url);
});
