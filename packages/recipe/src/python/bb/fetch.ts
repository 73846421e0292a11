import {
  asText,
  builtInException,
  builtInType,
  Dict,
  Instance,
  Native,
  Tuple,
  Unknown,
  Unsure,
} from "@bb-fetch2/python";
import type { Argument, ModuleDefinition, Run, Value } from "@bb-fetch2/python";
import { decodeurl, MalformedUrl } from "@bb-fetch2/uri-parser";
import { FLOATING_REVISION, floatingAt } from "../../store/floating-revision";
import { asStore } from "../store";

function decode([url]: Argument[], run: Run): Tuple {
  run.budget.spend(20 + asText(url).length);
  try {
    const { scheme, host, path, user, password, params } = decodeurl(asText(url));
    return new Tuple([scheme, host, path, user, password, Dict.of(Object.entries(params), run)]);
  } catch (thrown) {
    throw thrown instanceof MalformedUrl ? new Unsure("this URL is not evaluated") : thrown;
  }
}

const URI = builtInType("URI");
const URI_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;

/** Unlike `decodeurl`, this takes any text, and keeps the query out of the path. */
URI.construct = (_, [given], run) => {
  if (typeof given !== "string")
    return given instanceof Unknown ? given.derived : Unknown.because("this URI is not evaluated");
  run.budget.spend(20 + (given.length >> 2));
  const [address = "", ...params] = given.split(";");
  const local = address.replace(/^file:\/\/(?!\/)/, "file:");
  const [, scheme = "", location = "", path = "", query = ""] = URI_PARTS.exec(local) ?? [];
  const at = location.lastIndexOf("@");
  const [username = "", ...password] = location.slice(0, Math.max(at, 0)).split(":");
  const hostport = location.slice(at + 1).toLowerCase();
  const [isPlain, hostname = "", port] = /^([^:[]*)(?::([1-9]\d{0,4}))?$/.exec(hostport) ?? [];
  const ifPlain = (value: Value): Value =>
    isPlain === undefined ? Unknown.because(`the host ${hostport} is not evaluated`) : value;
  const pairs = (parts: string[]): Dict =>
    Dict.of(
      parts
        .filter(Boolean)
        .map((part) =>
          part.includes("=") ? [part.replace(/=[^]*/, ""), part.slice(part.indexOf("=") + 1)] : [part, null],
        ),
      run,
    );
  return new Instance(URI, {
    scheme: scheme.toLowerCase(),
    ...{ hostname: ifPlain(hostname), port: ifPlain(port ? Number(port) : null), hostport: ifPlain(hostport) },
    ...{ username, password: password.join(":"), userinfo: [username, ...password].join(":").replace(/:$/, "") },
    path: /%[89a-f][\da-f]/i.test(path)
      ? Unknown.because("a path that is not ASCII is not evaluated")
      : path.replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
    params: pairs(params),
    query: pairs(query.split("&")),
  });
};

/** Nothing here contacts a server: a revision that only a server could name stays floating. */
const IN_PYTHON = String.raw`
import re

class FetchData:
    def __init__(self, url, d):
        self.url = url
        self.type, self.host, self.path, self.user, self.pswd, parm = decodeurl(d.expand(url))
        # Some fetchers add parameters of their own.
        if self.type not in ("crate", "gomod", "gomodgit", "npm"):
            self.parm = parm
            self.name = parm.get("name", "default")
            self.names = self.name.split(",")
    def __getattr__(self, name):
        return _not_evaluated("a fetcher's " + name)

class Fetch:
    def __init__(self, urls, d, cache=True, localonly=False, connection_cache=None):
        self.d = d
        self.urls = urls or d.getVar("SRC_URI").split()
        self.ud = {url: FetchData(url, d) for url in self.urls}
    def localpath(self, url):
        source = FetchData(url, self.d)
        if source.type != "file":
            return _unknown("the place of a download is not evaluated")
        if source.path.startswith("/"):
            return source.path
        return bb.utils.which(self.d.getVar("FILESPATH"), source.path) or _unknown(url + " is not on FILESPATH")
    def __getattr__(self, name):
        return _not_evaluated("Fetch." + name)

def _revision(source, name, d):
    own = ":pn-" + d.getVar("PN")
    revision = source.parm.get("rev") or source.parm.get("tag")
    for variable in ("SRCREV_" + name + own, "SRCREV_" + name, "SRCREV" + own, "SRCREV"):
        value = d.getVar(variable)
        if value and value != "INVALID":
            revision = value
            break
    if not revision:
        raise FetchError(source.url + " has no SRCREV")
    is_fixed = revision != "AUTOINC" if source.type == "svn" else re.fullmatch("[0-9a-f]{40}", revision)
    return revision if is_fixed else _floating(d)

def _revisions(d):
    found = []
    for url in dict.fromkeys(d.getVar("SRC_URI").split()):
        scheme = url.partition(":")[0]
        if scheme in ("hg", "bzr", "p4", "ccrc", "gitannex"):
            return _unknown("the revision of a source of the type %s is not evaluated" % scheme)
        if scheme in ("git", "gitsm", "svn"):
            source = FetchData(url, d)
            found += [(name, _revision(source, name, d), scheme != "svn") for name in source.names]
    return found

def get_hashvalue(d):
    return " ".join(revision for _, revision, _ in _revisions(d))

def get_pkgv_string(d):
    found = _revisions(d)
    short = {name: revision[:10] for name, revision, _ in found}
    pattern = d.getVar("SRCREV_FORMAT") if len(found) > 1 else "".join(short)
    if not found:
        return ""
    if not pattern:
        raise FetchError("several sources have a revision, and SRCREV_FORMAT is not set")
    names = "|".join(map(re.escape, sorted(short, key=len, reverse=True)))
    counter = "AUTOINC+" if any(is_hash for _, _, is_hash in found) else ""
    return counter + re.sub(names, lambda match: short[match[0]], pattern)

def get_srcrev(d):
    text = get_pkgv_string(d)
    if not text:
        raise FetchError("no source in SRC_URI has a revision")
    return text
`;

const BASE_ERROR = builtInType("BBFetchException", builtInException("Exception"));
const ERRORS = "FetchError MalformedUrl NetworkAccess NoMethodError ParameterError MissingParameterError UnpackError";

export const FETCH_MODULE: ModuleDefinition = {
  python: IN_PYTHON,
  members: {
    ...Object.fromEntries(ERRORS.split(" ").map((name) => [name, builtInType(name, BASE_ERROR)])),
    BBFetchException: BASE_ERROR,
    URI,
    decodeurl: new Native("url", decode),
    get_autorev: new Native("d", () => "AUTOINC", "lenient"),
    _not_evaluated: new Native(
      "what",
      ([what]) => new Unknown({ why: `${asText(what)} is not evaluated`, at: undefined }, "", "", true),
    ),
    _floating: new Native("d", ([d], run) => {
      asStore(d).data.placeholderCause = floatingAt(run.calling);
      return FLOATING_REVISION;
    }),
  },
};
