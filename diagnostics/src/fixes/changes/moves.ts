import { cameAlong } from "../../diagnosis/causes/claims/old-place";
import type { ChangeOf } from "../../project/changes/change";
import { importsIn, importsOf, isPublic, pathTo, prefixOf, resolvePath, tokenIn } from "../../project/changes/imports";
import { conditionOf } from "../../project/changes/item";
import { moduleKey, type Module } from "../../project/changes/modules";
import { mayName } from "../../project/changes/uses/roles";
import { macrosAround, startOfPath, useAround } from "../../syntax/loose/expressions";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { leadUpTo } from "../../syntax/loose/surroundings";
import { importing, redirected, type Redirection } from "./imports";
import { between, only, rewrite, type Mender, type Mending, type Scene } from "./mending";
import { mendMovedCode } from "./moved-code";
import { mendVisibility } from "./visibility";

type Moved = ChangeOf<"moved">;

export const mendPlace: Mender<"moved"> = (use, change, scene) => {
  const { token, diagnosis } = use;
  const { comparison } = scene;
  const { was, now } = change;
  if (diagnosis?.kind === "private-item") return mendVisibility(diagnosis, scene);
  const isNamed = token.text === was.name || token.text === now.name;
  const isProvider = diagnosis?.kind === "unknown-name" && diagnosis.provider?.trait.name === now.name;
  if (!isNamed && !isProvider && token.text !== "*")
    return cameAlong(token, now, comparison) ? mendMovedCode(use, change, scene) : [];

  if (isNamed && reexportsOf(change, scene).some((glob) => leadsTo(token, comparison.outlines.moduleAt(glob), scene)))
    return [];
  const path = pathTo(comparison, now.module, token);
  const isOutside = path !== undefined && !path.startsWith("crate");
  const home = isOutside && keepsOldPath(change, scene) ? tokenIn(comparison, was.module) : undefined;
  if (home) return [{ ...imported(home, change, scene), scope: token }];
  if (path === undefined) return [{ aspect: "path", at: token, options: [] }];
  const keyword = useAround(token);
  if (keyword && token.text === "*") return [imported(token, change, scene, leadOf(keyword, scene))];
  if (keyword) return [inImport(keyword, token, scene)];
  const start = isNamed ? startOfPath(token) : token;
  if (start === token) return [imported(token, change, scene)];
  const crate = start.text === "$" || macrosAround(token).includes("macro_rules") ? "$" : "";
  const prefix = rewrite(between(token, start.start, token.start), `${isOutside ? "" : crate}${path}::`);
  return [{ aspect: "path", at: token, options: only(prefix), isNaming: true }];
};

/** The new module is private, so other crates can only go on using the old path. */
function keepsOldPath({ was, now }: Moved, { comparison }: Scene): boolean {
  const isExported = now.visibility === "pub" && was.module.root === now.module.root;
  return (
    isExported &&
    was.module.path.length + now.module.path.length > 0 &&
    isPublic(comparison, was.module) &&
    !isPublic(comparison, now.module)
  );
}

function leadOf(keyword: Linked, { comparison }: Scene): string {
  const [first = keyword] = leadUpTo(keyword);
  return comparison.code.textOf(between(keyword, first.start, keyword.start));
}

function imported(token: Linked, change: Moved, scene: Scene, lead = ""): Mending {
  const { comparison } = scene;
  const { was, now } = change;
  const module = moduleKey(comparison.outlines.moduleAt(token));
  const isHome = module === moduleKey(was.module) && !comparison.code.exampleAt(token);
  const visibility = isHome && keepsOldPath(change, scene) ? "pub " : lead;
  const condition = conditionOf(now) && `${conditionOf(now)} `;
  const path = `${pathTo(comparison, now.module, token)}::${now.name}`;
  const rewrites = importing(token, path, scene, condition + visibility);
  return {
    aspect: `import ${now.name}`,
    at: rewrites[0] ?? token,
    scope: token,
    options: only(...rewrites),
    isNaming: true,
  };
}

/** One `use` can name several items that moved. */
function inImport(keyword: Linked, token: Linked, scene: Scene): Mending {
  const { comparison, changes } = scene;
  const here = moduleKey(comparison.outlines.moduleAt(keyword));
  const names = new Set(importsOf(keyword).flatMap(({ path }) => path));
  const redirections = [...names].flatMap((name): Redirection[] => {
    const change = changes
      .filter((each) => each.kind === "moved")
      .find(
        ({ was, now }) =>
          [was.name, now.name].includes(name.text) && (name === token || leadsTo(name, was.module, scene)),
      );
    const to = change && pathTo(comparison, change.now.module, name);
    if (!change || !to) return [];
    const isAtHome = here === moduleKey(change.now.module) && !keyword.opener && /^[,;}]$/.test(name.next?.text ?? "");
    return [{ name, to: isAtHome && !comparison.code.exampleAt(name) ? null : to }];
  });
  return {
    aspect: "use",
    at: keyword,
    scope: token,
    options: only(...redirected(keyword, redirections, comparison.code)),
    isNaming: true,
  };
}

function leadsTo(name: Linked, module: Module, { comparison }: Scene): boolean {
  const prefix = prefixOf(name);
  const isRooted = prefix.length === 0 && useAround(name) !== undefined && module.path.length === 0;
  const target = isRooted
    ? { ...comparison.outlines.moduleAt(name), path: [] }
    : prefix.length > 0 && resolvePath(comparison, prefix, name);
  return Boolean(target) && moduleKey(target as Module) === moduleKey(module);
}

/** What the paths show without the compiler. Some of it gives no error: the name can come to mean something else. */
export function usesOfMoved(change: Moved, scene: Scene): Linked[] {
  const { comparison } = scene;
  const { was, now } = change;
  const { code, outlines } = comparison;
  const old = moduleKey(was.module);
  const globsOf = (file: string, module: Module): Linked[] =>
    importsIn(comparison, file, module)
      .flatMap(({ path }) => path.slice(-1))
      .filter((last) => last.text === "*" && leadsTo(last, was.module, scene));
  const isStale = (token: Linked): boolean => {
    if (token.previous?.text === "::" || useAround(token)) return leadsTo(token, was.module, scene);
    const module = outlines.moduleAt(token);
    const isBound =
      importsIn(comparison, token.file, module).some(({ name }) => name === token.text) ||
      outlines.named(token.text).some((item) => !item.owner && moduleKey(item.module) === moduleKey(module));
    return !isBound && !code.exampleAt(token) && (moduleKey(module) === old || globsOf(token.file, module).length > 0);
  };
  const named = [...new Set([was.name, now.name])]
    .flatMap((name) => code.occurrences(name))
    .filter((token) => mayName(was, token) && isStale(token));
  const inside =
    now.kind === "module"
      ? []
      : code.tokensOf(now.at.file).filter((token) => token.kind === "word" && cameAlong(token, now, comparison));
  return [
    ...reexportsOf(change, scene),
    ...named,
    ...inside.filter(({ text }) => text !== now.name && text !== was.name),
  ];
}

/** The `*` of each `pub use` that passed the item on. An import beside it keeps those paths as they are. */
function reexportsOf({ was, now }: Moved, scene: Scene): Linked[] {
  const { code, outlines } = scene.comparison;
  return code
    .occurrences("*")
    .filter((token) => token.previous?.text === "::" && /^(pub|\))$/.test(useAround(token)?.previous?.text ?? ""))
    .filter((token) => now.visibility !== "" && leadsTo(token, was.module, scene))
    .filter((token) => moduleKey(outlines.moduleAt(token)) !== moduleKey(now.module));
}
