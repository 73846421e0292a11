// The parts of Python's library that are shortest in Python.

export const FUNCTOOLS = String.raw`
def reduce(function, iterable, *initial):
    result, *rest = [*initial, *iterable]
    for item in rest:
        result = function(result, item)
    return result

class partial:
    __partial__ = True
    def __init__(self, func, *args, **keywords):
        self.func, self.args, self.keywords = func, args, keywords
    def __call__(self, *args, **keywords):
        return self.func(*self.args, *args, **{**self.keywords, **keywords})

def wraps(wrapped):
    def rename(wrapper):
        wrapper.__name__ = wrapped.__name__
        return wrapper
    return rename

def cache(function):
    results = {}
    @wraps(function)
    def remembering(*args, **named):
        key = (args, tuple(named.items()))
        if key in results:
            return results[key]
        result = function(*args, **named)
        if _is_certain():
            results[key] = result
        return result
    return remembering

def lru_cache(maxsize=128):
    return cache(maxsize) if callable(maxsize) else cache

def cmp_to_key(compare):
    class Key:
        def __init__(self, value):
            self.value = value
        def __lt__(self, other):
            return compare(self.value, other.value) < 0
        def __eq__(self, other):
            return compare(self.value, other.value) == 0
    return Key

def total_ordering(cls):
    if not _has_member(cls, "__lt__"):
        return _unknown("total_ordering without __lt__ is not evaluated")
    derived = {
        "__le__": lambda a, b: a < b or a == b,
        "__gt__": lambda a, b: not a < b and a != b,
        "__ge__": lambda a, b: not a < b,
    }
    for name in derived:
        if not _has_member(cls, name):
            setattr(cls, name, derived[name])
    return cls
`;

export const OPERATOR = String.raw`
def itemgetter(*keys):
    return lambda source: source[keys[0]] if len(keys) == 1 else tuple(source[key] for key in keys)

def attrgetter(name):
    return lambda source: getattr(source, name) if "." not in name else _unknown("a dotted attrgetter is not evaluated", source)
`;

export const ITERTOOLS = String.raw`
def _flatten(iterables):
    for iterable in iterables:
        yield from iterable

def chain(*iterables):
    return _flatten(iterables)

chain.from_iterable = _flatten

def count(start=0, step=1):
    while True:
        yield start
        start += step

def repeat(object, times=None):
    return (object for _ in (count() if times is None else range(times)))

def islice(iterable, *bounds):
    start, stop, step = (0, *bounds, 1) if len(bounds) == 1 else (*bounds, 1)[:3]
    start, step = 0 if start is None else start, 1 if step is None else step
    if not all(type(n) is int for n in (start, step, 0 if stop is None else stop)) or step < 1 or start < 0 or stop is not None and stop < start:
        return _unknown("islice with these bounds is not evaluated", iterable)
    numbered = zip(count() if stop is None else range(stop), iterable)
    return (item for index, item in numbered if index >= start and (index - start) % step == 0)

def product(*iterables, repeat=1):
    rows = [()]
    for column in [list(iterable) for iterable in iterables] * repeat:
        rows = [(*row, item) for row in rows for item in column]
    return iter(rows)

def takewhile(predicate, iterable):
    for item in iterable:
        if not predicate(item):
            return
        yield item

def dropwhile(predicate, iterable):
    is_dropping = True
    for item in iterable:
        is_dropping = is_dropping and predicate(item)
        if not is_dropping:
            yield item

def filterfalse(predicate, iterable):
    return (item for item in iterable if not (predicate or bool)(item))

def zip_longest(*iterables, fillvalue=None):
    columns, end = [iter(iterable) for iterable in iterables], object()
    rows = ([next(column, end) for column in columns] for _ in count())
    rows = takewhile(lambda row: any(item is not end for item in row), rows)
    return (tuple(fillvalue if item is end else item for item in row) for row in rows)
`;
