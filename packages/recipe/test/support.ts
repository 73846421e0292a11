import { join } from "node:path";
import { loadRecipe, openBuildFolder } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";

/** Loads `p_1.2.3.bb` with this content, beside other files. Write `%{X}` for `${X}`. */
export function load(content, files = {}, vars = {}, options = {}) {
  const folder = writeTree(tempDir(), dollars({ "p_1.2.3.bb": content, ...files }));
  return loadRecipe(join(folder, "p_1.2.3.bb"), { BBPATH: folder, ...vars }, options);
}

export function dollars(files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, typeof text === "string" ? text.replaceAll("%{", "${") : text]),
  );
}

/** What reading a variable throws. */
export function refusalOf(d, name) {
  try {
    return `It gave ${d.getVar(name)}`;
  } catch (error) {
    return error;
  }
}

/** The `conf/layer.conf` of a layer whose recipes and appends are in its top folder. */
export function layerConf(name, more = "") {
  return `BBPATH .= ":%{LAYERDIR}"
BBFILES += "%{LAYERDIR}/*.bb %{LAYERDIR}/*.bbappend"
BBFILE_COLLECTIONS += "${name}"
BBFILE_PATTERN_${name} = "^%{LAYERDIR}/"
${more}`;
}

/** A folder with the layer `core`, whose `layer.conf` ends in `more`, the build folder `build`, and these files. */
export function tree(files, more = "") {
  const standard = {
    "core/conf/layer.conf": layerConf("core", more),
    "build/conf/bblayers.conf": 'BBPATH = "%{TOPDIR}"\nBBLAYERS = "%{TOPDIR}/../core"',
  };
  return writeTree(tempDir(), dollars({ ...standard, ...files }));
}

/** Opens such a build folder, with no environment unless one is given. `load` takes a file of `core`. */
export async function openTree(files, { more = "", vars = {}, ...options } = {}) {
  const root = tree(files, more);
  const layers = await openBuildFolder(join(root, "build"), vars, { env: false, ...options });
  return { root, layers, load: (name = "p_1.bb", selector) => layers.loadRecipe(join(root, "core", name), selector) };
}

export const series = (name) => `LAYERSERIES_CORENAMES = "${name}"`;
