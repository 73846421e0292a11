import { relative } from "node:path";
import { child, compareKeys, entriesOf, textOf, textsOf } from "../document/node";
import type { Node } from "../document/node";
import { allOf } from "../repositories/checkouts";
import type { Checkouts } from "../repositories/checkouts";
import type { Patch } from "../repositories/patches";
import type { ProjectBuild } from "../types";
import { writeConfFiles } from "../workspace/conf-files";
import type { Workspace } from "../workspace/workspace";
import { KasProject } from "./project";
import { layersOf } from "./repos";

/** kas starts BitBake in an environment of its own. These get into it, and BitBake takes them from there. */
const FROM_THE_USER = `HOME PATH BB_NO_NETWORK BB_NUMBER_THREADS PARALLEL_MAKE SSH_AUTH_SOCK GIT_PROXY_COMMAND NO_PROXY
  http_proxy https_proxy ftp_proxy no_proxy DL_DIR SSTATE_DIR SSTATE_MIRRORS TMPDIR`.split(/\s+/);

/** Does what `kas checkout` does. */
export async function buildKas(
  paths: readonly string[],
  workspace: Workspace,
  checkouts: Checkouts,
): Promise<ProjectBuild> {
  const project = await KasProject.read(paths, workspace, checkouts);
  const { config } = project;
  const repos = project.repos();
  const patches = new Map<string, Patch[]>();
  await allOf(
    repos.map(async (repo) => {
      const { remote } = repo;
      // The downloads all start here, so none waits for another's signature or patches.
      if (remote) checkouts.open(remote).catch(() => undefined);
      await project.verify(repo);
      if (remote) patches.set(remote.name, await project.patchesOf(repo));
    }),
  );
  const remotes = repos.flatMap(({ remote }) => remote ?? []);
  const placed = await checkouts.place(remotes, ({ name }) => patches.get(name) ?? []);

  const { env, buildFolder } = workspace;
  const named = targetsOf(config, workspace);
  const targets = named ?? ["core-image-minimal"];
  const multiconfigs = new Set(targets.flatMap((target) => /^(?:mc|multiconfig):([^:]*)/.exec(target)?.[1] ?? []));
  const layers = layersOf(repos).map((layer) => `\${TOPDIR}/${relative(buildFolder, layer) || "."}`);
  const [layersHeader, localHeader] = [headerOf(config, "bblayers_conf_header"), headerOf(config, "local_conf_header")];
  const bblayers = [`BBLAYERS ?= " \\\n    ${layers.join(" \\\n    ")}"`, 'BBPATH ?= "${TOPDIR}"', 'BBFILES ??= ""'];
  const local = [
    `MACHINE ??= "${env.KAS_MACHINE ?? textOf(config, "machine") ?? "qemux86-64"}"`,
    `DISTRO ??= "${env.KAS_DISTRO ?? textOf(config, "distro") ?? "nodistro"}"`,
    `BBMULTICONFIG ?= "${[...multiconfigs].join(" ")}"`,
  ];
  const kept = await writeConfFiles(workspace, [
    {
      name: "conf/bblayers.conf",
      text: `${layersHeader}${bblayers.join("\n")}\n`,
      generated: /^BBFILES \?\?= ""\n(?![^])/m,
    },
    {
      name: "conf/local.conf",
      text: `${localHeader}${local.join("\n")}\n`,
      generated: /^BBMULTICONFIG \?= ".*"\n(?![^])/m,
    },
  ]);
  workspace.linkNeighbours(layersHeader + localHeader);

  const task = env.KAS_TASK ?? textOf(config, "task") ?? "build";
  const withTask = (target: string): string =>
    /^(do_)?build$/.test(task) || target.includes(":do_") ? target : `${target}:do_${task.replace(/^do_/, "")}`;
  return {
    buildFolder,
    targets: targets.map((target) => withTask(target.replace(/^multiconfig:/, "mc:"))),
    ...(!named && { targetsAreDefault: true }),
    env: environmentOf(config, workspace),
    repositories: repos.map(({ key, path }) => {
      const name = String(key);
      return placed.repositories.find((one) => one.name === name) ?? { name, path, floating: false, state: "local" };
    }),
    recipes: placed.recipes,
    kept: [...placed.kept, ...kept],
  };
}

function targetsOf(config: Node, { options, env }: Workspace): string[] | undefined {
  const words = (text = ""): string[] => text.split(/\s+/).filter(Boolean);
  const target = child(config, "target");
  const ofFile = target ? [textOf(target) ?? textsOf(target)].flat().flatMap((one) => words(one)) : undefined;
  return [[...(options.targets ?? [])], words(env.KAS_TARGET)].find((list) => list.length > 0) ?? ofFile;
}

function headerOf(config: Node, name: string): string {
  return entriesOf(config, name)
    .sort(([a], [b]) => compareKeys(a, b))
    .map(([key, node]) => `# ${key}\n${textOf(node)}\n`)
    .join("");
}

/** The user's value of a variable in `env` goes before the file's. */
function environmentOf(config: Node, { env, buildFolder }: Workspace): Record<string, string> {
  const names = [...FROM_THE_USER, ...entriesOf(config, "env").map(([name]) => String(name))];
  const values = names.flatMap((name) => {
    const value = (Object.hasOwn(env, name) ? env[name] : undefined) ?? textOf(config, "env", name);
    return value === undefined ? [] : [[name, value] as const];
  });
  const passedThrough = names.filter((name) => name !== "HOME" && name !== "PATH").join(" ");
  return { ...Object.fromEntries(values), BB_ENV_PASSTHROUGH_ADDITIONS: passedThrough, BBPATH: buildFolder };
}
