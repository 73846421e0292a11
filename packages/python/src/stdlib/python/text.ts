// The parts of Python's library that are shortest in Python. `_unknown(why)` gives an unknown value.

export const JSON_MODULE = String.raw`
import collections

def loads(s, object_pairs_hook=None, object_hook=None):
    # Every dict keeps its order anyway.
    if object_hook or object_pairs_hook not in (None, dict, collections.OrderedDict):
        return _unknown("a hook of json.loads is not evaluated", object_hook, object_pairs_hook)
    return _loads(s)

def load(fp, **hooks):
    return loads(fp.read(), **hooks)

def dumps(obj, sort_keys=False, indent=None, separators=None):
    comma, colon = separators or (", " if indent is None else ",", ": ")
    step = " " * indent if isinstance(indent, int) else indent
    def show(value, margin):
        if isinstance(value, str):
            return _quote(value)
        if value is None or isinstance(value, bool):
            return "null" if value is None else str(value).lower()
        if isinstance(value, (int, float)):
            return repr(value)
        inner = margin + (step or "")
        if isinstance(value, dict):
            keys = sorted(value) if sort_keys else value
            if any(isinstance(key, tuple) for key in keys):
                raise TypeError(_unknown("the text of this error is not evaluated"))
            names = [_quote(key if isinstance(key, str) else show(key, "")) for key in keys]
            ends, parts = "{}", [name + colon + show(value[key], inner) for name, key in zip(names, keys)]
        elif isinstance(value, (list, tuple)):
            ends, parts = "[]", [show(item, inner) for item in value]
        else:
            raise TypeError(_unknown("the text of this error is not evaluated"))
        return ends[0] + (inner + (comma + inner).join(parts) + margin if parts else "") + ends[1]
    return show(obj, "" if indent is None else "\n")
`;

export const HASHLIB = String.raw`
class new:
    __partial__ = True
    def __init__(self, name, data=b"", usedforsecurity=True):
        self.name = name
        self._data = data
    def update(self, data):
        self._data += data
    def digest(self):
        return _digest(self.name, self._data)
    def hexdigest(self):
        return self.digest().hex()

def _maker(name):
    return lambda data=b"", usedforsecurity=True: new(name, data)

md5, sha1, sha224, sha256, sha384, sha512 = map(_maker, "md5 sha1 sha224 sha256 sha384 sha512".split())
`;

/** Only constants, names, lists and the operators `|`, `&`, `+` and `-`: enough to read a licence expression. */
export const AST = String.raw`
class AST:
    __partial__ = True
    def __init__(self, **fields):
        self._fields = tuple(fields)
        for name in fields:
            setattr(self, name, fields[name])

class Module(AST): pass
class Expression(AST): pass
class Expr(AST): pass
class Name(AST): pass
class List(AST): pass
class Load(AST): pass
class BinOp(AST): pass
class BitOr(AST): pass
class BitAnd(AST): pass
class Add(AST): pass
class Sub(AST): pass
class Constant(AST):
    s = property(lambda self: self.value)

def _node(kind, content):
    if kind == "Constant":
        return Constant(value=content)
    if kind == "Name":
        return Name(id=content, ctx=Load())
    parts = [_node(*part) for part in content]
    if kind == "list":
        return List(elts=parts, ctx=Load())
    if kind.islower():
        return _unknown("the syntax tree of this code is not evaluated")
    return BinOp(left=parts[0], op=globals()[kind](), right=parts[1])

def parse(source, filename="", mode="exec"):
    outline = _outline(source)
    if mode == "eval":
        return Expression(body=_node(*outline))
    return Module(body=[Expr(value=_node(*outline))] if outline else [])

def literal_eval(source):
    def value(kind, content):
        if kind == "Constant":
            return content
        if not kind.islower():
            return _unknown("this literal is not evaluated")
        return globals()[kind]([value(*part) for part in content])
    return value(*_outline(source.strip()))

class NodeVisitor:
    def visit(self, node):
        method = getattr(self, "visit_" + type(node).__name__, None)
        if method is None and isinstance(node, Constant) and isinstance(node.value, str):
            method = getattr(self, "visit_Str", None)
        return (method or self.generic_visit)(node)
    def generic_visit(self, node):
        for name in node._fields:
            field = getattr(node, name)
            for child in field if isinstance(field, list) else [field]:
                if isinstance(child, AST):
                    self.visit(child)
`;

export const FNMATCH = String.raw`
import re

def _part(match):
    text = match.group()
    if text in ("*", "?"):
        return ".*" if text == "*" else "."
    if len(text) == 1:
        return re.escape(text)
    members = text[1:-1].replace("\\", "\\\\")
    return "[" + {"!": "^", "^": "\\^"}.get(members[0], members[0]) + members[1:] + "]"

def fnmatchcase(name, pat):
    if "*" not in pat and "?" not in pat and "[" not in pat:
        return name == pat
    return re.fullmatch(re.sub(r"(?s)\[(?:![^]]|!\]|[^!])[^]]*\]|.", _part, pat), name, re.S) is not None

fnmatch = fnmatchcase

def filter(names, pat):
    return [name for name in names if fnmatchcase(name, pat)]
`;

export const SHLEX = String.raw`
import re

def quote(s):
    if re.fullmatch(r"[-\w@%+=:,./]+", s, re.A):
        return s
    return "'" + "'\"'\"'".join(s.split("'")) + "'"

def join(split_command):
    return " ".join(map(quote, split_command))

def split(s, comments=False):
    if comments and "#" in s:
        return _unknown("splitting a text with comments is not evaluated")
    found, is_open = [], False
    for piece in re.findall(r"""(?s)[ \t\r\n]+|'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^ \t\r\n'"\\]+|.""", s):
        if piece in ("'", '"', "\\"):
            raise ValueError(_unknown("the text of this error is not evaluated"))
        was_open, is_open = is_open, piece[0] not in " \t\r\n"
        if not is_open:
            continue
        if piece[0] == '"':
            piece = re.sub(r'\\(["\\])', r"\1", piece[1:-1])
        elif piece[0] in "'\\":
            piece = piece[1:-1] if piece[0] == "'" else piece[1]
        found.append((found.pop() if was_open else "") + piece)
    return found
`;

export const STRING = String.raw`
ascii_lowercase = "abcdefghijklmnopqrstuvwxyz"
ascii_uppercase = ascii_lowercase.upper()
ascii_letters = ascii_lowercase + ascii_uppercase
digits = "0123456789"
hexdigits = digits + "abcdefABCDEF"
whitespace = " \t\n\r\v\f"
punctuation = "".join(chr(code) for code in range(33, 127) if not chr(code).isalnum())
`;

export const URLLIB_PARSE = String.raw`
import collections, re

def quote(string, safe="/"):
    kept = lambda code: code < 128 and (chr(code).isalnum() or chr(code) in "_.-~" + safe)
    return "".join(chr(code) if kept(code) else "%%%02X" % code for code in string.encode())

def unquote(string):
    if re.search("%[89a-fA-F][0-9a-fA-F]", string):
        return _unknown("unquoting text that is not ASCII is not evaluated")
    return re.sub("%([0-7][0-9a-fA-F])", lambda match: chr(int(match[1], 16)), string)

class _Location:
    __partial__ = True
    def _parts(self):
        return re.fullmatch(r"(?:([^:]*?)(?::(.*))?@)?(?:\[([^]]*)\]|([^:@]*))(?::([^@]*))?", self.netloc)
    username = property(lambda self: self._parts()[1])
    password = property(lambda self: self._parts()[2])
    hostname = property(lambda self: (self._parts()[3] or self._parts()[4] or "").lower() or None)
    port = property(lambda self: int(self._parts()[5]) if self._parts()[5] else None)

class SplitResult(collections.namedtuple("SplitResult", "scheme netloc path query fragment"), _Location): pass
class ParseResult(collections.namedtuple("ParseResult", "scheme netloc path params query fragment"), _Location): pass

def urlsplit(url):
    if re.search(r"^[\0- ]|[\t\r\n]", url):
        return _unknown("a URL with control characters is not evaluated")
    pattern = r"(?s)(?:([a-zA-Z][-+.a-zA-Z0-9]*):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?"
    scheme, *rest = re.fullmatch(pattern, url).groups("")
    return SplitResult(scheme.lower(), *rest)

def urlparse(url):
    scheme, netloc, path, query, fragment = urlsplit(url)
    params = ""
    if scheme in ("", "ftp", "sftp", "http", "https") and ";" in path.rpartition("/")[2]:
        cut = path.index(";", path.rfind("/") + 1)
        path, params = path[:cut], path[cut + 1:]
    return ParseResult(scheme, netloc, path, params, query, fragment)
`;
