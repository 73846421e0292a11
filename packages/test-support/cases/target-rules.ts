// One small layer for each rule of resolving. `npm run interop` holds the real BitBake to the same answers.

const app = (...lines) => ({ "app.bb": lines });
const needsLib = app('DEPENDS = "lib"');
const needsGl = app('DEPENDS = "virtual/gl"');
const needsSh = app('RDEPENDS:%{PN} = "sh"');
const twoGls = { "mesa.bb": 'PROVIDES = "virtual/gl"', "vendor-gl.bb": 'PROVIDES = "virtual/gl"' };
const twoShells = {
  "bash.bb": 'RPROVIDES:%{PN} = "sh"',
  "dash.bb": ['RPROVIDES:%{PN} = "sh"', 'PROVIDES = "virtual/sh"'],
};
const threeLibs = { ...needsLib, "lib_1.9.bb": "", "lib_1.10.bb": "", "lib_2.0~rc1.bb": "" };
const board = { "conf/multiconfig/board.conf": 'PREFERRED_VERSION_lib = "1.9"' };
const BOARD = 'BBMULTICONFIG = "board"';

/** The target is `app` unless `targets` says otherwise. `withErrors`: BitBake gives this answer, and complains too. */
function rule(title, files, fetched, more = {}) {
  return { title, files, fetched: fetched.split(" ").filter(Boolean).sort(), targets: ["app"], ...more };
}

export const PROVIDERS = [
  rule("PROVIDES gives another name", { ...needsLib, "other.bb": 'PROVIDES = "lib"', "unused.bb": "" }, "app other"),
  rule("without a preference the first name wins", { ...needsGl, ...twoGls }, "app mesa"),
  rule("the recipe of that very name wins", { ...needsLib, "lib.bb": "", "a.bb": 'PROVIDES = "lib"' }, "app lib"),
  rule("PREFERRED_PROVIDER", { ...needsGl, ...twoGls }, "app vendor-gl", {
    conf: 'PREFERRED_PROVIDER_virtual/gl = "vendor-gl"',
  }),
  rule("PREFERRED_PROVIDER with a variable in its name", { ...needsGl, ...twoGls }, "app vendor-gl", {
    conf: ['PREFERRED_PROVIDER_virtual/%{API} = "vendor-gl"', 'API = "gl"'],
  }),
  rule("a PREFERRED_PROVIDER that does not provide it is ignored", { ...needsGl, ...twoGls }, "app mesa", {
    conf: 'PREFERRED_PROVIDER_virtual/gl = "app"',
  }),
  rule("PREFERRED_PROVIDERS", { ...needsGl, ...twoGls }, "app vendor-gl", {
    conf: 'PREFERRED_PROVIDERS = "virtual/gl:vendor-gl"',
  }),
  rule("a provider whose version is preferred comes first", { ...needsGl, ...twoGls }, "app vendor-gl", {
    conf: 'PREFERRED_VERSION_vendor-gl = "1.0"',
  }),
  rule(
    "a layer's priority does not choose among providers",
    { ...needsGl, ...twoGls, "upper/z.bb": 'PROVIDES = "virtual/gl"' },
    "app mesa",
  ),
  rule("a skipped recipe provides nothing", { ...needsGl, ...twoGls }, "app vendor-gl", {
    conf: 'SKIP:pn-mesa = "no GPU"',
  }),
  rule(
    "a name that anonymous Python adds",
    { ...needsLib, "x.bb": 'python () {\n    d.setVar("PROVIDES", "l" + "ib")\n}' },
    "app x",
  ),
  rule("a name that a .bbappend adds", { ...needsLib, "x.bb": "", "upper/x.bbappend": 'PROVIDES += "lib"' }, "app x"),
  rule("a variant", { ...app('DEPENDS = "lib-native"'), "lib.bb": 'BBCLASSEXTEND = "native"' }, "app native:lib"),
  rule(
    "ASSUME_PROVIDED",
    { ...app('DEPENDS = "lib host-cc"', 'RDEPENDS:app = "sh"'), "lib.bb": "", ...twoShells },
    "app",
    {
      conf: 'ASSUME_PROVIDED = "lib sh ^host-.*"',
    },
  ),
  rule("RPROVIDES", { ...needsSh, ...twoShells }, "app bash"),
  rule("PREFERRED_RPROVIDER", { ...needsSh, ...twoShells }, "app dash", { conf: 'PREFERRED_RPROVIDER_sh = "dash"' }),
  rule("PREFERRED_PROVIDER decides for packages too", { ...needsSh, ...twoShells }, "app dash", {
    conf: 'PREFERRED_PROVIDER_virtual/sh = "dash"',
  }),
  rule("of two such preferences side by side, the first decides", { ...needsSh, ...twoShells }, "app bash", {
    conf: ['PREFERRED_PROVIDER_virtual/sh = "dash"', 'PREFERRED_PROVIDER_bash = "bash"'],
  }),
  rule("a provider that cannot be built gives way to the next", { ...needsGl, ...twoGls }, "app vendor-gl", {
    conf: 'RDEPENDS:mesa = "missing"',
    withErrors: true,
  }),
];

export const VERSIONS = [
  rule("the latest wins", threeLibs, "app lib_2.0~rc1"),
  rule("a tilde sorts before the end", { ...threeLibs, "lib_2.0.bb": "" }, "app lib_2.0"),
  rule("PE comes before PV", { ...threeLibs, "lib_0.1.bb": 'PE = "1"' }, "app lib_0.1"),
  rule(
    "PR decides last",
    { ...needsLib, "lib_a.bb": 'PV = "1"\nPR = "r9"', "lib_b.bb": 'PV = "1"\nPR = "r10"' },
    "app lib_b",
  ),
  rule("DEFAULT_PREFERENCE", { ...threeLibs, "lib_2.0~rc1.bb": 'DEFAULT_PREFERENCE = "-1"' }, "app lib_1.10"),
  rule(
    "a layer's priority comes before both",
    { ...threeLibs, "upper/lib_0.1.bb": 'DEFAULT_PREFERENCE = "-1"' },
    "app upper/lib_0.1",
  ),
  rule(
    "a hidden file serves where the one above is skipped",
    { ...needsLib, "lib.bb": "", "upper/lib.bb": 'SKIP = "no"' },
    "app lib",
  ),
  rule("PREFERRED_VERSION", { ...threeLibs, "upper/lib_3.bb": "" }, "app lib_1.9", {
    conf: 'PREFERRED_VERSION_lib = "1.9"',
  }),
  rule("PREFERRED_VERSION as an override", threeLibs, "app lib_1.9", { conf: 'PREFERRED_VERSION:pn-lib = "1.9"' }),
  rule("with %, the first file that matches", threeLibs, "app lib_1.10", { conf: 'PREFERRED_VERSION_lib = "1.%"' }),
  rule(
    "with %, the lowest DEFAULT_PREFERENCE",
    { ...threeLibs, "lib_1.9.bb": 'DEFAULT_PREFERENCE = "-1"' },
    "app lib_1.9",
    {
      conf: 'PREFERRED_VERSION_lib = "1.%"',
    },
  ),
  rule(
    "PREFERRED_VERSION with an epoch",
    { ...needsLib, "lib_a.bb": 'PV = "1"\nPE = "3"', "lib_b.bb": 'PV = "1"\nPE = "2"' },
    "app lib_b",
    {
      conf: 'PREFERRED_VERSION_lib = "2:1"',
    },
  ),
  rule("a PREFERRED_VERSION that is not there is ignored", threeLibs, "app lib_2.0~rc1", {
    conf: 'PREFERRED_VERSION_lib = "7"',
  }),
  rule("REQUIRED_VERSION comes before PREFERRED_VERSION", threeLibs, "app lib_1.10", {
    conf: ['PREFERRED_VERSION_lib = "1.9"', 'REQUIRED_VERSION_lib = "1.1%"'],
  }),
  rule(
    "only the versions that provide the name compete",
    { ...needsGl, "mesa_1.bb": 'PROVIDES = "virtual/gl"', "mesa_2.bb": "" },
    "app mesa_1",
  ),
];

export const DEPENDENCIES = [
  rule(
    "DEPENDS, all the way down",
    { ...needsLib, "lib.bb": 'DEPENDS = "libc (>= 2.0)"', "libc.bb": "" },
    "app lib libc",
  ),
  rule(
    "RDEPENDS and RRECOMMENDS of each package, and of no other",
    {
      ...app(
        'PACKAGES = "app app-doc"',
        'RDEPENDS:app = "a (= 1.0)"',
        'RRECOMMENDS:app-doc = "b"',
        'RDEPENDS:app-dev = "c"',
        'RSUGGESTS:app = "c"',
      ),
      "a.bb": "",
      "b.bb": "",
      "c.bb": "",
    },
    "app a b",
  ),
  rule("RDEPENDS without a package", { ...app('RDEPENDS = "a"'), "a.bb": "" }, "app a"),
  rule("a package of another name", { ...needsSh, "box.bb": 'PACKAGES = "box sh"' }, "app box"),
  rule("without PACKAGES, the name of the recipe", { ...needsSh, "sh.bb": 'PACKAGES = ""' }, "app sh"),
  rule(
    "PACKAGES_DYNAMIC",
    {
      ...app('RRECOMMENDS:app = "gtk+3-locale-de mod-a"'),
      "gtk.bb": 'PACKAGES_DYNAMIC = "^gtk+3-locale-.*"',
      "k.bb": 'PACKAGES_DYNAMIC = "mods?-.*"',
    },
    "app gtk k",
  ),
  rule(
    "a real package comes before a dynamic one",
    { ...needsSh, "a.bb": 'PACKAGES_DYNAMIC = "^s.*"', "z.bb": 'PACKAGES = "sh"' },
    "app z",
  ),
  rule(
    "packages that need each other",
    {
      ...app('RDEPENDS:app = "a"'),
      "a.bb": ['RDEPENDS:a = "app b"', 'do_package[rdeptask] = "do_compile"'],
      "b.bb": "",
    },
    "app a b",
  ),
  rule(
    "options that a class turns into dependencies, as with PACKAGECONFIG",
    {
      "classes/options.bbclass": `python () {
    for option in d.getVar("PACKAGECONFIG").split():
        parts = d.getVarFlag("PACKAGECONFIG", option).split(",")
        d.appendVar("DEPENDS", " " + parts[2])
}`,
      ...app("inherit options", 'PACKAGECONFIG = "tls"', 'PACKAGECONFIG[tls] = ",,ssl"', 'PACKAGECONFIG[gui] = ",,qt"'),
      "ssl.bb": "",
      "qt.bb": "",
    },
    "app ssl",
  ),
  rule(
    "an image's features, through a package group, neither of which fetches",
    {
      ...app(
        "deltask fetch",
        'IMAGE_FEATURES = "ssh"',
        `RDEPENDS = "%{@bb.utils.contains('IMAGE_FEATURES', 'ssh', 'group', 'x', d)}"`,
      ),
      "group.bb": ["deltask fetch", 'RDEPENDS:group = "sshd"', 'do_package[rdeptask] = "do_compile"'],
      "sshd.bb": "",
      "x.bb": "",
    },
    "sshd",
  ),
];

const tools = { "a.bb": "", "b.bb": "" };
const lone = 'do_build[recrdeptask] = ""';
const fetchChain = {
  ...app('do_fetch[depends] = "a:do_compile"'),
  "a.bb": 'DEPENDS = "b"',
  "b.bb": ["deltask compile", "addtask compile", 'do_fetch[depends] = "c:do_ready"'],
  "c.bb": "addtask ready",
};

export const TASKS = [
  rule("depends", { ...app('do_compile[depends] = "a:do_compile"'), ...tools }, "app a"),
  rule("rdepends", { ...app('do_compile[rdepends] = "sh:do_package"'), ...twoShells }, "app bash"),
  rule(
    "a task that nothing comes after is not run",
    { ...app("addtask extra after do_fetch", 'do_extra[depends] = "a:do_compile"'), ...tools },
    "app",
  ),
  rule(
    "addtask before",
    { ...app("addtask extra before do_build", 'do_extra[depends] = "a:do_compile"'), ...tools },
    "app a",
  ),
  rule(
    "deltask cuts the chain",
    { ...app("deltask package", 'do_compile[depends] = "a:do_compile"'), ...tools },
    "app",
  ),
  rule(
    "DEPENDS counts only through a flag",
    { ...app(lone, 'do_compile[deptask] = ""', 'DEPENDS = "a"'), ...tools },
    "app",
  ),
  rule("deptask leaves out RDEPENDS", { ...app(lone, 'DEPENDS = "a"', 'RDEPENDS:app = "b"'), ...tools }, "app a"),
  rule(
    "rdeptask goes one step",
    { ...app(lone, 'do_package[rdeptask] = "do_package"', 'RDEPENDS:app = "a"'), ...tools, "a.bb": 'RDEPENDS:a = "b"' },
    "app a",
  ),
  rule(
    "a task that the other recipe lacks is passed over",
    { ...app(lone, 'do_compile[deptask] = "do_none"', 'DEPENDS = "a"'), ...tools },
    "app",
  ),
  rule(
    "recrdeptask adds a task to each recipe below",
    { ...needsLib, "lib.bb": 'DEPENDS = "a"', ...tools, "a.bb": 'do_package[depends] = "b:do_compile"' },
    "app lib a b",
  ),
  rule(
    "recrdeptask follows tasks, not variables",
    { ...needsLib, "lib.bb": 'RDEPENDS:lib = "a"', ...tools },
    "app lib",
  ),
  rule(
    "recrdeptask that names its own task",
    {
      ...app('RDEPENDS:app = "a"', 'do_build[recrdeptask] = "do_build"'),
      "a.bb": ['RDEPENDS:a = "app b"', 'do_build[recrdeptask] = "do_build"'],
      "b.bb": "",
    },
    "app b",
  ),
  rule(
    "recideptask",
    { ...app("addtask extra", 'do_extra[depends] = "a:do_compile"', 'do_build[recideptask] = "do_extra"'), ...tools },
    "app a",
  ),
  rule("what do_fetch depends on is fetched too", fetchChain, "app a b c"),
  rule("in kirkstone, only for one round", fetchChain, "app a b", { release: "kirkstone" }),
  rule(
    "mcdepends",
    { ...threeLibs, ...board, ...app('DEPENDS = "lib"', 'do_package[mcdepends] = "mc::board:lib:do_build"') },
    "app lib_2.0~rc1 mc:board:lib_1.9",
    { conf: BOARD },
  ),
  rule(
    "mcdepends from another configuration",
    { ...board, ...tools, ...app('do_package[mcdepends] = "mc:board::a:do_build"') },
    "app",
    { conf: BOARD },
  ),
  rule(
    "a task with mcdepends takes those of other tasks too",
    {
      ...board,
      ...tools,
      ...app(
        "addtask extra",
        'do_extra[mcdepends] = "mc::board:a:do_build"',
        'do_package[mcdepends] = "mc::board:b:do_build"',
      ),
    },
    "app mc:board:a mc:board:b",
    { conf: BOARD },
  ),
];

const withSdk = {
  ...app("addtask sdk", 'do_sdk[depends] = "a:do_compile"', 'do_compile[depends] = "b:do_compile"'),
  ...tools,
};
const worldly = {
  ...twoGls,
  ...tools,
  "hidden.bb": 'EXCLUDE_FROM_WORLD = "1"',
  "shown.bb": 'EXCLUDE_FROM_WORLD = "0"',
  "x.bb": 'PROVIDES = "b"',
  "off.bb": 'SKIP = "no"',
};

export const TARGETS = [
  rule("a provided name", twoGls, "mesa", { targets: ["virtual/gl"] }),
  rule("several", { ...tools, ...twoGls }, "a b", { targets: ["a", "b"] }),
  rule("with a task", withSdk, "app a", { targets: ["app:do_sdk"] }),
  rule("BB_DEFAULT_TASK", withSdk, "app a", { conf: 'BB_DEFAULT_TASK = "sdk"' }),
  rule("in a multiconfig", { ...threeLibs, ...board }, "mc:board:app mc:board:lib_1.9", {
    conf: BOARD,
    targets: ["mc:board:app"],
  }),
  rule("in a multiconfig, with a task", { ...withSdk, ...board }, "mc:board:app mc:board:a", {
    conf: BOARD,
    targets: ["mc:board:app:do_sdk"],
  }),
  rule("in every configuration", { ...tools, ...board }, "a mc:board:a", { conf: BOARD, targets: ["mc:*:a"] }),
  rule("world", worldly, "a shown", { targets: ["world"] }),
  rule("world in kirkstone", worldly, "a", { targets: ["world"], release: "kirkstone" }),
  rule("world with a multiconfig", { ...board, "a.bb": "" }, "a mc:board:a", { conf: BOARD, targets: ["world"] }),
];

export const RULES = { PROVIDERS, VERSIONS, DEPENDENCIES, TASKS, TARGETS };
