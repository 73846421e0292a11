// The parts of Python's library that are shortest in Python. `_unknown(why)` gives an unknown value.

export const FILE_OBJECTS = String.raw`
def open(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None):
    if mode.strip("rtb"):
        return _write(file)
    if newline is not None and (newline not in ("", "\n") or b"\r" in _read(file, True, None)):
        return _unknown("reading with this newline is not evaluated")
    return StringIO(_read(file, "b" in mode, encoding), _file=file)

class StringIO:
    __partial__ = True
    def __init__(self, text="", _file=None):
        self._file = _file
        self._text = text
        self._at = 0
    def __enter__(self):
        return self
    def __exit__(self, *error):
        return False
    def close(self):
        pass
    def read(self, size=-1):
        start, self._at = self._at, 2 ** 40 if size < 0 else self._at + size
        return self._text[start:self._at] if start or size >= 0 else self._text
    def seek(self, offset):
        # A file counts bytes.
        if self._file and isinstance(self._text, str) and self._text[:offset].encode() != _read(self._file, True, None)[:offset]:
            offset = _unknown("seeking in this text is not evaluated")
        self._at = offset
        return offset
    def readline(self):
        size = 256
        while True:
            ahead = self._text[self._at:self._at + size]
            if "\n" in ahead or len(ahead) < size:
                return self.read(ahead.find("\n") + 1 or size)
            size *= 4
    def readlines(self):
        *whole, last = self.read().split("\n")
        return [line + "\n" for line in whole] + ([last] if last else [])
    def __iter__(self):
        return self
    def __next__(self):
        line = self.readline()
        if not line:
            raise StopIteration
        return line
`;

export const OS_WALK = String.raw`
import os

def walk(top, *, followlinks=False):
    top = fspath(top)
    if not os.path.isdir(top):
        return
    names = listdir(top)
    folders = [name for name in names if os.path.isdir(os.path.join(top, name))]
    yield top, folders, [name for name in names if name not in folders]
    for name in folders:
        if followlinks or not os.path.islink(os.path.join(top, name)):
            yield from walk(os.path.join(top, name), followlinks=followlinks)
`;

export const GLOB = String.raw`
import fnmatch, os

def glob(pathname, recursive=False):
    if recursive and "**" in pathname:
        return _unknown("a recursive glob is not evaluated")
    if not any(sign in pathname for sign in "*?["):
        return [pathname] if os.path.lexists(pathname) else []
    parent, pattern = os.path.split(pathname)
    found = []
    for folder in glob(parent or "."):
        if os.path.isdir(folder):
            names = fnmatch.filter(os.listdir(folder), pattern) if pattern else [""]
            found += [os.path.join(folder, name) for name in names if pattern[:1] == "." or name[:1] != "."]
    return found

def iglob(pathname, recursive=False):
    return iter(glob(pathname, recursive))
`;

export const PATHLIB = String.raw`
import os

class Path:
    __partial__ = True
    def __init__(self, *parts):
        text = os.path.join("", *parts)
        self._root = "/" if text.startswith("/") else ""
        self._names = [name for name in text.split("/") if name not in ("", ".")]
    def __fspath__(self):
        return self._root + "/".join(self._names) or "."
    __str__ = as_posix = __fspath__
    def __eq__(self, other):
        return isinstance(other, Path) and str(self) == str(other)
    def __lt__(self, other):
        return self.parts < other.parts
    def __truediv__(self, *more):
        return Path(self, *more)
    joinpath = __truediv__
    def __rtruediv__(self, start):
        return Path(start, self)
    parts = property(lambda self: tuple(([self._root] if self._root else []) + self._names))
    name = property(lambda self: self._names[-1] if self._names else "")
    parent = property(lambda self: Path(self._root, *self._names[:-1]))
    parents = property(lambda self: [Path(self._root, *self._names[:n]) for n in range(len(self._names))][::-1])
    stem = property(lambda self: self.name[:len(self.name) - len(self.suffix)])
    @property
    def suffix(self):
        dot = self.name.rfind(".")
        return self.name[dot:] if 0 < dot < len(self.name) - 1 else ""
    def with_name(self, name):
        return self.parent / name
    def with_suffix(self, suffix):
        return self.with_name(self.stem + suffix)
    def relative_to(self, other):
        start = Path(other).parts
        if self.parts[:len(start)] != start:
            raise ValueError(_unknown("the text of this error is not evaluated"))
        return Path(*self.parts[len(start):])
    def is_absolute(self):
        return bool(self._root)
    def resolve(self):
        return Path(os.path.realpath(self))
    def exists(self):
        return os.path.exists(self)
    def is_file(self):
        return os.path.isfile(self)
    def is_dir(self):
        return os.path.isdir(self)
    def iterdir(self):
        return (self / name for name in os.listdir(self))
    def open(self, mode="r", encoding=None):
        return open(self, mode, encoding=encoding)
    def read_text(self, encoding=None):
        return self.open(encoding=encoding).read()
    def write_text(self, data, encoding=None):
        return self.open("w")

PurePath = PosixPath = PurePosixPath = Path
`;
