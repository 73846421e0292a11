import { defineFetcher, FetchError } from "bb-fetch2";

/** oci://registry.example.org/team/sdk;sha256sum=…;downloadfilename=sdk.tar.gz gets one blob of a repository. */
export const ociFetcher = defineFetcher({
  schemes: ["oci"],
  parameters: {
    // A blob is named by its checksum, so this one parameter both finds it and has the core verify it.
    sha256sum: { description: "The blob's digest, without sha256:.", required: true },
    downloadfilename: { description: "The file's name in DL_DIR. Its ending says how it unpacks.", required: true },
    protocol: { description: "https (the default) or http." },
  },

  describe: ({ params }) => ({ kind: "file", localfile: params.downloadfilename }),

  async download({ url }, { http }) {
    await http.download(blobUrl(url), { headers: await authorization(url, http) });
  },

  async checkstatus({ url }, { http }) {
    await http.check(blobUrl(url), { headers: await authorization(url, http) });
  },
});

function blobUrl({ host, path, params }) {
  return `${params.protocol ?? "https"}://${host}/v2${path}/blobs/sha256:${params.sha256sum}`;
}

/** The token handshake: the registry's 401 names a service, which trades the user's login, or none, for a token. */
async function authorization(url, http) {
  const probe = await http.request(blobUrl(url), { method: "HEAD" });
  probe.discard();
  const challenge = probe.challenge("Bearer");
  if (!challenge?.realm) return {};

  const tokenUrl = new URL(challenge.realm);
  if (tokenUrl.protocol !== "https:" && url.params.protocol !== "http") {
    throw new FetchError("The registry asks for the login to be sent without TLS.", { code: "BAD_REPLY" });
  }
  for (const name of ["service", "scope"]) if (challenge[name]) tokenUrl.searchParams.set(name, challenge[name]);
  // Where the URL has no login, the client looks for the service's host in .netrc.
  const reply = await http.text(tokenUrl.href, { login: { user: url.user, password: url.password } });
  return { authorization: `Bearer ${tokenIn(reply)}` };
}

function tokenIn(reply) {
  try {
    const { token, access_token } = JSON.parse(reply);
    if (token || access_token) return token || access_token;
  } catch {
    // The parser's message could quote a secret.
  }
  throw new FetchError("The registry's token service gave no token.", { code: "BAD_REPLY" });
}
