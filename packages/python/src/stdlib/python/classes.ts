// The parts of Python's library that are shortest in Python. `_unknown(why)` gives an unknown value.

export const ABC = String.raw`
class ABCMeta: pass
class ABC: pass

def abstractmethod(function):
    return function
`;

export const COLLECTIONS = String.raw`
class OrderedDict(dict):
    def move_to_end(self, key):
        self[key] = self.pop(key)
    def copy(self):
        return type(self)(self)

class defaultdict(dict):
    def __init__(self, default_factory=None, *content, **more):
        self.default_factory = default_factory
        self.update(*content, **more)
    def __missing__(self, key):
        if self.default_factory is None:
            raise KeyError(key)
        return self.setdefault(key, self.default_factory())
    def copy(self):
        return type(self)(self.default_factory, self)

def namedtuple(typename, field_names, defaults=()):
    names = tuple(field_names.replace(",", " ").split() if isinstance(field_names, str) else field_names)
    fallbacks = dict(zip(names[::-1], list(defaults)[::-1]))
    class Record(tuple):
        _fields = names
        def __new__(cls, *values, **named):
            given = {**fallbacks, **dict(zip(names, values)), **named}
            if len(values) > len(names) or set(given) != set(names):
                raise TypeError(_unknown("the text of this error is not evaluated"))
            return tuple.__new__(cls, [given[name] for name in names])
        def _asdict(self):
            return dict(zip(names, self))
        def _replace(self, **changes):
            return type(self)(**{**self._asdict(), **changes})
        def __repr__(self):
            return "%s(%s)" % (type(self).__name__, ", ".join("%s=%r" % pair for pair in zip(names, self)))
    Record.__name__ = typename
    for index, name in enumerate(names):
        setattr(Record, name, property(lambda self, index=index: self[index]))
    return Record
`;

export const DATACLASSES = String.raw`
MISSING = object()

class field:
    __partial__ = True
    def __init__(self, default=MISSING, default_factory=MISSING, init=True, repr=True, compare=True):
        self.default, self.default_factory = default, default_factory
        self.init, self.repr, self.compare = init, repr, compare

def dataclass(cls=None, eq=True, order=False, frozen=False, slots=False):
    if cls is None:
        return lambda cls: dataclass(cls, eq, order, frozen)
    own = _members(cls)
    fields = cls._data_fields = dict(getattr(cls, "_data_fields", {}))
    for name in own.get("__annotations__", ()):
        given = own.get(name, MISSING)
        fields[name] = given if isinstance(given, field) else field(given)

    def __init__(self, *values, **named):
        names = [name for name in fields if fields[name].init]
        given = {**dict(zip(names, values)), **named}
        for name, spec in fields.items():
            if name in given:
                value = given[name]
            else:
                value = spec.default if spec.default_factory is MISSING else spec.default_factory()
            if len(values) > len(names) or set(named) - set(names) or (value is MISSING and spec.init):
                raise TypeError(_unknown("the text of this error is not evaluated"))
            if value is not MISSING:
                object.__setattr__(self, name, value)
        if _has_member(type(self), "__post_init__"):
            self.__post_init__()

    def __repr__(self):
        shown = ["%s=%r" % (name, getattr(self, name)) for name in fields if fields[name].repr]
        return "%s(%s)" % (type(self).__name__, ", ".join(shown))

    def __setattr__(self, name, value):
        raise AttributeError(_unknown("the text of this error is not evaluated"))

    def comparing(test):
        key = lambda record: [getattr(record, name) for name in fields if fields[name].compare]
        return lambda self, other: test(key(self), key(other)) if type(self) is type(other) else NotImplemented

    added = {
        "__init__": __init__,
        "__repr__": __repr__,
        "__setattr__": frozen and __setattr__,
        "__eq__": eq and comparing(lambda a, b: a == b),
        "__lt__": order and comparing(lambda a, b: a < b),
        "__le__": order and comparing(lambda a, b: a <= b),
    }
    for name, method in added.items():
        if method and name not in own:
            setattr(cls, name, method)
    return cls
`;

export const ENUM = String.raw`
class auto: pass

class Enum:
    def __init_subclass__(cls):
        members, last = {}, 0
        for name, value in _members(cls).items():
            if name.startswith("_") or callable(value) or _is_descriptor(value):
                continue
            last = value = last + 1 if isinstance(value, auto) else value
            same = [member for member in members.values() if member.value == value]
            member = members[name] = same[0] if same else object.__new__(cls)
            if not same:
                member.name, member.value = name, value
                if _has_member(cls, "__init__"):
                    member.__init__(*(value if isinstance(value, tuple) else [value]))
            setattr(cls, name, member)
        cls.__members__ = members
        cls.__init__ = object.__init__
    def __new__(cls, value):
        for member in cls:
            if member is value or member.value == value:
                return member
        raise ValueError("%r is not a valid %s" % (value, cls.__name__))
    def __class_iter__(cls):
        return iter([member for name, member in cls.__members__.items() if member.name == name])
    def __class_getitem__(cls, name):
        if name not in cls.__members__:
            raise KeyError(name)
        return cls.__members__[name]
    def __str__(self):
        return "%s.%s" % (type(self).__name__, self.name)
    def __repr__(self):
        return "<%s: %r>" % (self, self.value)

def unique(cls):
    return cls
`;

export const COPY = String.raw`
def _rebuilt(x, convert):
    if x is None or isinstance(x, (str, int, float)):
        return x
    if type(x) in (list, tuple, set, frozenset):
        return type(x)(convert(item) for item in x)
    if type(x) is dict:
        return {key: convert(value) for key, value in x.items()}
    return _unknown("a copy of this object is not evaluated", x)

def copy(x):
    return _rebuilt(x, lambda item: item)

def deepcopy(x):
    return _rebuilt(x, deepcopy)
`;

export const INSPECT = String.raw`
class Parameter:
    __partial__ = True
    empty = object()
    def __init__(self, name, default=empty):
        self.name, self.default = name, default

def getfile(object):
    return _file_of(object)

getsourcefile = getfile

class signature:
    __partial__ = True
    def __init__(self, function):
        self.parameters = {entry[0]: Parameter(*entry) for entry in _parameters(function)}
`;

export const CONTEXTLIB = String.raw`
class _Managed:
    __partial__ = True
    def __init__(self, steps):
        self.steps = steps
    def __enter__(self):
        return next(self.steps)
    def __exit__(self, kind, error, trace):
        if error is None:
            next(self.steps, None)
            return False
        try:
            self.steps.throw(error)
        except StopIteration:
            return True

def contextmanager(function):
    return lambda *args, **named: _Managed(function(*args, **named))

class suppress:
    def __init__(self, *kinds):
        self.kinds = kinds
    def __enter__(self):
        pass
    def __exit__(self, kind, error, trace):
        return isinstance(error, self.kinds)
`;
