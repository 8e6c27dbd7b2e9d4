// Two plugins that put a small module between the server and what it imports, to spare work at start-up.
import { createRequire } from "node:module";
import type { Plugin } from "esbuild";
import { ROOT } from "./output";

/**
 * For each file that imports a CommonJS module, esbuild's output copies all of that module's exports, and
 * the language server's library has hundreds. This reads each name once, and only if it is used.
 */
export function importOnce(modules: RegExp): Plugin {
  return standIn("import-once", modules, ["import-statement", "dynamic-import"], (module, names) => [
    `const whole = require("${module}");`,
    "export default whole;",
    ...names.map((name) => `export const ${name} = /* @__PURE__ */ (() => whole.${name})();`),
  ]);
}

/** Loads a module of Node's when one of its functions is first called. To import anything else of it fails the build. */
export function importOnCall(modules: RegExp): Plugin {
  return standIn("import-on-call", modules, ["import-statement", "require-call"], (module, names) =>
    names
      .filter((name) => /^[a-z]/.test(name) && typeof exportsOf(module)[name] === "function")
      .map((name) => `export function ${name}(...args) { return require("${module}").${name}(...args); }`),
  );
}

function standIn(
  namespace: string,
  modules: RegExp,
  kinds: string[],
  linesOf: (module: string, names: string[]) => string[],
): Plugin {
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: modules }, (request) =>
        request.namespace !== namespace && kinds.includes(request.kind) ? { path: request.path, namespace } : undefined,
      );
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: linesOf(
          path,
          Object.keys(exportsOf(path)).filter((name) => name !== "default"),
        ).join("\n"),
        resolveDir: ROOT,
      }));
    },
  };
}

function exportsOf(module: string): Record<string, unknown> {
  return createRequire(__filename)(module) as Record<string, unknown>;
}
