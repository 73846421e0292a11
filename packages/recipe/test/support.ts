import { join } from "node:path";
import { loadRecipe } from "bb-fetch2";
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
