import { asText, builtInException, builtInType, Dict, Instance, Native, Unknown } from "@bb-fetch2/python";
import type { ModuleDefinition, Value } from "@bb-fetch2/python";
import type { Release } from "@bb-fetch2/releases";
import { FLOATING_REVISION, floatingAt } from "../../store/floating-revision";
import { asStore } from "../store";

const URI = builtInType("URI");
const URI_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;

/** Unlike our own `URI`, this takes any text. */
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
import re, urllib.parse

def decodeurl(url):
    if not _release_has("urlsAsWritten"):
        uri = URI(url)
        return uri.scheme, uri.hostport, uri.path or "/", uri.username, uri.password, uri.params
    address, *params = url.split(";")
    parts = re.fullmatch(r"([^:]*)://(?:([^/:][^/]*)@)?([^@/]+|[^@/]*/.*)", address)
    if not parts or any(param.count("=") != 1 for param in params if param):
        return _unknown("this URL is not evaluated")
    scheme, login, place = parts.groups("")
    host, _, path = place.partition("/")
    host, path = ("", place) if scheme.lower() == "file" else (host, "/" + path)
    user, _, password = login.partition(":")
    return scheme, host, urllib.parse.unquote(path), user, password, dict(param.split("=") for param in params if param)

class FetchData:
    def __init__(self, url, d):
        self.url = url
        self.type, self.host, self.path, self.user, self.pswd, parm = decodeurl(d.expand(url))
        self.user = self.user or parm.get("user", "")
        self.pswd = self.pswd or parm.get("pswd", "")
        if parm.get("proto"):
            parm.setdefault("protocol", parm["proto"])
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
        return localpath(url, self.d)
    def __getattr__(self, name):
        return _not_evaluated("Fetch." + name)

def localpath(url, d):
    source = FetchData(url, d)
    downloads = d.getVar("DL_DIR")
    if source.type == "file" and "localpath" not in source.parm:
        if source.path.startswith("/"):
            return source.path
        found, tried = bb.utils.which(d.getVar("FILESPATH"), source.path, history=True)
        return found or (os.path.join(downloads, source.path) if _release_has("localFilesInDownloads") else tried[-1])
    # Only the names that every release agrees on. The fetchers know the others.
    is_plain = re.fullmatch(r"[a-z]+://[-a-z0-9.]+/[-\w./+]*\w(;.*)?", url) and not {"localpath", "rebaseable"} & set(source.parm)
    if is_plain and source.type in ("git", "gitsm"):
        return os.path.join(d.getVar("GITDIR") or downloads + "/git2", source.host + source.path.replace("/", "."))
    if is_plain and source.type in ("http", "https", "ftp"):
        return os.path.join(downloads, source.parm.get("downloadfilename") or os.path.basename(source.path))
    return _unknown("the place of this download is not evaluated")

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

export const fetchModule = (release: () => Release): ModuleDefinition => ({
  python: IN_PYTHON,
  members: {
    ...Object.fromEntries(ERRORS.split(" ").map((name) => [name, builtInType(name, BASE_ERROR)])),
    BBFetchException: BASE_ERROR,
    URI,
    _release_has: new Native("name", ([name]) => release()[asText(name) as keyof Release] === true),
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
});
