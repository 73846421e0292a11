import { child, entriesOf, mistake, textOf, unsupported } from "../document/node";
import type { Node } from "../document/node";
import { readDocument } from "../document/parse";
import {
  anything,
  check,
  either,
  empty,
  fields,
  flag,
  integer,
  listOf,
  namesFor,
  oneOf,
  text,
} from "../document/shape";
import type { Shape } from "../document/shape";

/** The format of kas 5.4. */
const NEWEST_VERSION = 23;
const WORDS_FOR_DISABLED: readonly unknown[] = ["disabled", "excluded", "n", "no", "false", "0", 0, false];

const textOrEmpty = either(text, empty);
const texts = (...names: string[]): Record<string, Shape> => Object.fromEntries(names.map((name) => [name, text]));
const disabled: Shape = { wanted: '"disabled"', fits: (value) => WORDS_FOR_DISABLED.includes(value) };

const REPOSITORY = fields({
  ...texts("name", "commit", "refspec"),
  url: textOrEmpty,
  branch: textOrEmpty,
  tag: textOrEmpty,
  path: textOrEmpty,
  type: oneOf("git", "hg"),
  layers: namesFor(either(empty, disabled, fields({ prio: integer(-99, 99) }))),
  patches: namesFor(either(fields(texts("repo", "path"), "path"), empty)),
  signed: flag,
  allowed_signers: listOf(text),
});

const FILE = fields(
  {
    header: fields(
      {
        version: either(integer(1, NEWEST_VERSION), oneOf("0.10")),
        includes: listOf(either(text, fields(texts("repo", "file"), "repo", "file"))),
      },
      "version",
    ),
    ...texts("machine", "distro", "task"),
    target: either(text, listOf(text)),
    env: namesFor(textOrEmpty),
    repos: namesFor(either(REPOSITORY, empty)),
    defaults: fields({ repos: fields({ ...texts("branch", "tag", "refspec"), patches: fields(texts("repo")) }) }),
    overrides: fields({ repos: namesFor(fields({ commit: textOrEmpty, branch: textOrEmpty, url: text })) }),
    local_conf_header: namesFor(text),
    bblayers_conf_header: namesFor(text),
    signers: namesFor(fields({ type: oneOf("gpg", "ssh"), ...texts("repo", "path", "fingerprint", "gpg_keyserver") })),
    build_system: oneOf("openembedded", "oe", "isar", "isar-privileged", "isar-rootless"),
    ...texts("_source_dir", "_source_dir_host"),
    // These are for other commands of kas.
    artifacts: namesFor(text),
    buildtools: namesFor(anything),
    menu_configuration: namesFor(anything),
    proxy_config: namesFor(text),
  },
  "header",
);

/** Reads one kas file, without its includes. `file` is its name in messages. */
export function readKasFile(path: string, file = path): Node {
  if (!/\.(ya?ml|json)$/.test(path)) throw mistake({ file }, "A kas file's name ends in .yml, .yaml or .json.");
  const root = readDocument(path, file);
  const version = child(root, "header", "version");
  if (typeof version?.value === "number" && version.value > NEWEST_VERSION) {
    const reason = `The file has format ${version.value}, and the newest that is known is ${NEWEST_VERSION}.`;
    throw unsupported(version.at, reason, "Run kas checkout, and give its build folder to --build.");
  }
  check(root, FILE);
  for (const [name, signer] of entriesOf(root, "signers")) {
    const has = (key: string): boolean => textOf(signer, key) !== undefined;
    const isFile = has("path") && has("repo") && !has("gpg_keyserver");
    const isOnServer = has("gpg_keyserver") && has("fingerprint") && !has("path") && textOf(signer, "type") !== "ssh";
    if (isFile || isOnServer) continue;
    throw mistake(signer.at, `The signer ${name} needs repo and path, or else gpg_keyserver and fingerprint.`);
  }
  return root;
}
