// An ESLint rule: a package's manifest lists all that its source imports, and nothing that it does not.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import ts from "typescript";

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function importsOf(text) {
  const { importedFiles } = ts.preProcessFile(text, true, true);
  return importedFiles.filter(({ fileName }) => !fileName.startsWith(".") && !isBuiltin(fileName));
}

function unusedOf(folder, manifest) {
  const files = readdirSync(join(folder, "src"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imports = files.flatMap((name) => importsOf(readFileSync(join(folder, "src", name), "utf8")));
  const used = new Set(imports.map(({ fileName }) => packageOf(fileName)));
  // A package that is published alone holds copies of the others, and so needs their dependencies too.
  const listed = { ...(manifest.private && manifest.dependencies), ...manifest.devDependencies };
  return Object.keys(listed).filter((name) => !used.has(name));
}

export const declaredImports = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    Program(node) {
      const [, folder, file] = /^(.*\/packages\/[^/]+)\/src\/(.*)$/.exec(context.filename);
      const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const declared = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.devDependencies };
      for (const { fileName, pos } of importsOf(context.sourceCode.text)) {
        if (packageOf(fileName) in declared) continue;
        const message = `Add ${packageOf(fileName)} to the package.json of ${manifest.name}.`;
        context.report({ loc: context.sourceCode.getLocFromIndex(pos), message });
      }
      if (file !== (existsSync(join(folder, "src/index.ts")) ? "index.ts" : "main.ts")) return;
      for (const name of unusedOf(folder, manifest))
        context.report({ node, message: `Nothing in ${manifest.name} imports ${name}. Take it out of package.json.` });
    },
  }),
};
