import { Interpreter } from "@bb-fetch2/python";
import { grammar } from "./grammar";
import { ours, theirs } from "./outcomes";

// A set of strings has no fixed order in Python, so `words` is only used where its order does not show.
const RULES = {
  text: String.raw`
    s  s  ''  'a'  'ab'  ' a\t b '  'a.b.c'  '1.20'  '-7'  'Ab-cD'  'a\nb\r\n'  "it's"  '.'  '0x1f'  '/a//b/../c.tar.gz'  'éß'  '1_0'  'a "b c" #d'
    (<text> + <text>)  (<text> * <small>)  <text>[<int>]  <text>[<bound>:<bound>]  <text>[<bound>:<bound>:<bound>]  <list>[<int>]  <dict>[<text>]
    <text>.<unary>()  <text>.<stripper>(<text>)  <text>.replace(<text>, <text>)  <text>.replace(<text>, <text>, <int>)  <text>.join(<iterable>)
    <text>.zfill(<small>)  <text>.ljust(<small>, <text>)  <text>.rjust(<small>)  <text>.translate(str.maketrans(<text>, <text>))  <text>.encode().decode()
    str(<any>)  repr(<any>)  ('<percent>' % <any>)  ('<percent>|<percent>' % (<any>, <any>))  ('%(a)s' % <dict>)  format(<any>, '<spec>')
    '<field><field>'.format(<any>, <any>, k=<any>)  f"{s!r:<spec>}{n:<spec>}"  hex(<int>)  bin(<int>)  chr(<small> + 96)  <dict>.get(<text>, <text>)
    os.path.<ofPath>(<text>)  os.path.join(<text>, <text>)  re.sub(<regex>, <template>, <text>)  re.escape(<text>)  shlex.quote(<text>)
    json.dumps(<any>)  urllib.parse.quote(<text>)  urllib.parse.unquote(<text>)  str(pathlib.Path(<text>, <text>).<ofPathObject>)  max(<iterable>, default=<text>)`,
  int: `
    n  0  1  2  3  -1  -5  10  255  True
    (<int> <arithmetic> <int>)  (<int> ** <small>)  (<int> << <small>)  (<int> >> <int>)  (-<int>)  (~<int>)  abs(<int>)  round(<float>)  int(<float>)
    len(<any>)  int(<text>)  int(<text>, <int>)  ord(<text>)  <text>.<finder>(<text>)  <text>.<finder>(<text>, <bound>)  <text>.<finder>(<text>, <bound>, <bound>)
    <list>.index(<text>)  <list>.index(<text>, <int>)  <list>.count(<any>)  min(<int>, <int>)  sum(<numbers>)  len(<words>)  (<int> if <any> else <int>)  <bool>`,
  float: `0.5  2.5  -1.25  1e16  0.0  -0.0  (<int> / <int>)  (<float> <arithmetic> <float>)  float(<text>)  round(<float>, <small>)  abs(<float>)`,
  bool: `
    False  True  (<any> <comparison> <any>)  (<text> <comparison> <text>)  (<int> <comparison> <int> <comparison> <int>)  (<list> <comparison> <list>)
    (<words> <order> <words>)  (<text> in <iterable>)  (<any> not in <dict>)  (not <any>)  bool(<any>)  <text>.<test>()  any(<iterable>)  all(<iterable>)
    <text>.startswith(<text>, <bound>, <bound>)  <text>.endswith((<text>, <text>), <bound>)  isinstance(<any>, <type>)  hasattr(<any>, '<attribute>')
    <words>.issubset(<iterable>)  fnmatch.fnmatch(<text>, <glob>)  bool(re.match(<regex>, <text>))  callable(<any>)`,
  list: `
    l  l  []  ['a']  ['b', '', 'a']  [<text>, <text>]  [*<iterable>, <text>]  (<list> + <list>)  (<list> * <small>)  <list>[<bound>:<bound>:<bound>]
    <text>.split()  <text>.split(<text>)  <text>.rsplit(<text>, <int>)  <text>.split(None, <int>)  <text>.rsplit(maxsplit=<int>)  <text>.splitlines(<bool>)
    list(<iterable>)  sorted(<iterable>)  sorted(<words>)  sorted(<iterable>, key=<function>, reverse=<bool>)  [<text> + x for x in <iterable> if <any>]
    re.split(<regex>, <text>)  re.findall(<regex>, <text>)  shlex.split(<text>)  shlex.split(<text>, comments=True)  copy.deepcopy(<list>)  list(<pairs>)  list(<numbers>)`,
  tuple: `()  ('a', 1)  (<any>,)  tuple(<iterable>)  <text>.partition(<text>)  <text>.rpartition(<text>)  divmod(<int>, <int>)  os.path.splitext(<text>)  tuple(urllib.parse.urlparse(<text>))`,
  dict: `
    m  m  {}  {'a': 'b', '.': ''}  {<text>: <text>, <any>: <any>}  {**<dict>, <text>: <text>}  dict(<pairs>)  dict(<dict>, a=<any>)  (<dict> | <dict>)
    dict.fromkeys(<iterable>)  {x: <text> for x in <iterable>}  dict(collections.OrderedDict(<pairs>))  json.loads(json.dumps(<dict>))`,
  words: `w  set()  {'a'}  set(<iterable>)  frozenset(<iterable>)  (<words> <setOperator> <words>)  <words>.union(<iterable>)  (m.keys() & <words>)`,
  numbers: `[3, 1]  range(3)  {3, 1, 2}  {10, 3}  range(<small>, <small>, <int>)  map(len, <iterable>)  {<int>, <int>}`,
  pairs: `m.items()  <dict>.items()  zip(<iterable>, <iterable>)  enumerate(<iterable>, <int>)  itertools.product(<list>, 'ab')  itertools.zip_longest(<list>, <text>)`,
  iterable: `
    l  m  m.values()  it  <list>  <list>  <text>  <tuple>  <dict>.keys()  reversed(<list>)  filter(<function>, <iterable>)  map(<function>, <iterable>)
    (x for x in <iterable>)  itertools.chain(<iterable>, <iterable>)  itertools.islice(<iterable>, <bound>, <bound>)  gen(<iterable>)`,
  any: `None  s  n  l  <text>  <text>  <int>  <float>  <bool>  <list>  <tuple>  <dict>  (<any> or <any>)  (<any> and <any>)  log(<any>)  next(it, <any>)  <odd>`,
  odd: `f(<arguments>)  f(<arguments>)  <text>.<method>(<arguments>)  l.<method>(<arguments>)  m.<method>(<arguments>)  <builtin>(<arguments>)  <builtin>(<arguments>)`,
  arguments: `*()  <any>  <any>  <any>, <any>  <text>, <int>, <int>  <any>, <keyword>=<any>  <keyword>=<any>, <keyword>=<any>  <keyword>=<any>, <any>  *<list>, **<dict>  <keyword>=log(1), *<list>`,
  keyword: "a  b  c  key  default  sep  start  reverse  base",
  method:
    "split  strip  replace  find  count  index  join  format  get  pop  setdefault  update  append  insert  sort  copy  keys  startswith",
  builtin:
    "len  str  int  bool  list  tuple  dict  sorted  min  max  sum  repr  abs  round  divmod  next  isinstance  format  functools.reduce",
  function: "None  len  str.upper  bool  log  (lambda x: x[:1])  operator.itemgetter(0)",
  small: "0  1  2  3  5  -1",
  bound: "None  0  1  2  5  -1  -2  -9",
  unary: "strip  lstrip  rstrip  lower  upper  title  capitalize",
  stripper: "strip  lstrip  rstrip  removeprefix  removesuffix",
  finder: "find  rfind  index  rindex  count",
  test: "isdigit  isalpha  isalnum  islower  isupper  isspace  isidentifier",
  arithmetic: "+  -  *  //  %  &  |  ^",
  setOperator: "|  &  -  ^",
  order: "==  <  <=  >=",
  comparison: "==  !=  <  <=  >  >=  is  is not  in",
  percent: "%s  %s  %r  %d  %03d  %-4x  %5s  %.1s  %.2f  %+d  %#o  %%  %05s  % d  %.2d",
  spec: ">6  <4  ^5  *^7  03  +  d  x  #X  .1f  .2  08.2f  s  =4  ,  <05",
  field: "{}  {}  {0}  {1!r}  {k}  {:<spec>}  {0[0]}  {{  }",
  type: "str  int  list  (dict, tuple)  bool  float",
  attribute: "split  items  real  nothing  append",
  ofPath: "basename  dirname  normpath",
  ofPathObject: "name  stem  suffix  parent  parts",
  regex: String.raw`'a'  r'\d+'  r'(\w)\.'  '(a)|(b)'  ''  r'\s*'  '(?i)^a'  '('`,
  template: String.raw`'-'  r'\1'  r'<\g<0>>'  r'\q'  (lambda found: found[0] * 2)`,
  glob: "'*'  'a*'  '?b'  '[a-c]*'  '[!a]*'  '*.*'  '['",
  exception:
    "ValueError  TypeError  KeyError  LookupError  AttributeError  (IndexError, RuntimeError)  Exception  StopIteration",
  // `;` ends a line, and `«…»` is a block.
  statement: `
    pass  log(s)  l.reverse()  n += 1  m.clear()
    s = <text>  n = <int>  l = <list>  m = <dict>  w = set(<words>)  it = iter(<iterable>)  log(<any>)  log(<any>)  s += <text>  l += <iterable>  l *= <small>  m |= <pairs>
    s, n = <iterable>  s, *l = <iterable>  s = l[0] = <text>  l[<int>] = <text>  l[log(<int>)] += <text>  l[<bound>:<bound>] = <list>  del l[<int>]  del l[<bound>:<bound>]
    m[<text>] = <text>  m[log(<text>)] += <text>  del m[<text>]  o.a = <any>  log(o.a)  log(o == <any>)  l.append(<text>)  l.extend(<list>)  l.insert(<int>, <text>)  l.remove(<text>)
    log(l.pop(<int>))  l.sort(key=<function>)  log(m.pop(<text>))  log(m.setdefault(<text>, <text>))  m.update(<pairs>)  w.add(<text>)  w.remove(<text>)  w -= <words>
    assert <any>  raise <raised>  return <any>  log((s := <text>))  view = m.items();m[<text>] = s;log(list(view))
    if <any>:<block>  if <any>:<block>elif <any>:<block>else:<block>  for x in itertools.islice(<iterable>, 4):<round>  for k, x in m.items():«log(x);<statement>»
    for x in <dict>:<round>else:<block>  for x in m.values():«log(x);m['b'] = <text>»  i = 0;while (i := i + 1) < 3:«log(i);<jump>»
    try:<block>except <exception>:<block>  try:<block>except <exception> as e:«log(type(e).__name__)»else:<block>finally:<block>  try:<block>finally:<block>
    try:<block>except <exception> as e:«log(str(e))»  with contextlib.suppress(<exception>):<block>  with guard():<block>
    def g(<parameters>):«return locals_(a, b)»log(g(<arguments>))  def g():«nonlocal s;<statement>»log(g())  class C(O):«a = <any>»o = C()`,
  parameters: "a, b  a, b=s  a=1, b=2, *c  a, /, b=0, **c  a, *, b  *a, **b  a, a  a=1, b",
  raised: "ValueError  KeyError(<any>)  TypeError(<any>, <any>)  <any>",
  jump: "pass  break  continue  if <any>: break",
  block: "«<statement>»  «<statement>;<statement>»",
  round: "«log(x);<statement>»  «<jump>;<statement>»",
};

/** All programs start with these. `log` shows what is evaluated, and in which order. */
const SHARED = `
import collections, contextlib, copy, fnmatch, functools, itertools, json, operator, os, pathlib, re, shlex, urllib.parse
class O:
    a = 0
def log(value):
    seen.append(repr(value))
    return value
def f(a, b=2, *c, key=None):
    return [a, b, c, key]
def locals_(*values):
    return values
def gen(items):
    for item in items:
        yield log(item)
@contextlib.contextmanager
def guard():
    try:
        yield
    except KeyError:
        log('caught')
    finally:
        log('left')
def outcome(main):
    global seen
    seen, l = [], ['a', 'c', 'b']
    try:
        return main('a.b', 2, l, {'a': '1', 'b': ''}, {'a', 'b'}, O(), iter(l)), seen
    except Exception as error:
        return type(error).__name__, seen
`;

function indented(text) {
  let depth = 0;
  return text.replace(/[«»;]/g, (mark) => {
    depth += mark === "«" ? 1 : mark === "»" ? -1 : 0;
    return `\n${"    ".repeat(depth)}`;
  });
}

/** Half are one expression, and half a few statements. */
export function randomPrograms(seed, count) {
  const fill = grammar(RULES, seed, { depth: 4, confuse: ["text", "int", "list", "dict", "iterable", "any", "bound"] });
  return Array.from({ length: count }, (_, n) => {
    const body = n % 2 ? "<statement>;<statement>;return s, n, l, m, sorted(w)" : "return <any>";
    return `${indented(fill(`def main(s, n, l, m, w, o, it):«${body}»`))}\nresult = outcome(main)`;
  });
}

/** Runs the programs here and in the host's Python. An answer that is not Python's is wrong. */
export function compareWithPython(programs) {
  const [expected, python] = [theirs(programs, SHARED), new Interpreter()];
  const rows = programs
    .map((program, n) => ({ program, theirs: expected[n] }))
    // A program that never ends would only use up our steps, which takes long.
    .filter((row) => !/^(raises |\(')(SystemExit|MemoryError)/.test(row.theirs))
    .map((row) => ({ ...row, ours: ours(row.program, python, SHARED) }));
  const answered = rows.filter((row) => !row.ours.startsWith("unknown"));
  const wrong = answered.filter((row) => row.ours !== row.theirs);
  return { answered: answered.length, wrong: wrong.sort((a, b) => a.program.length - b.program.length) };
}
