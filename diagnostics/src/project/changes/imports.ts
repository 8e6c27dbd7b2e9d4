import { startOfStatement, useAround } from "../../syntax/loose/expressions";
import { endOfGroup, stretch, tokensIn, type Linked, type Stretch } from "../../syntax/loose/linked-tokens";
import { listAt } from "../../syntax/loose/lists";
import type { Side } from "./comparison";
import { fileOfModule, moduleKey, type Module } from "./modules";
import { packageOf } from "./packages";

/** One name, or one `*`, that a `use` brings in. */
export interface Import {
  /** The tokens of its whole path, those before any braces included. */
  path: Linked[];
  /** The name that it binds, or `*`. */
  name: string;
  /** The `use` keyword. */
  keyword: Linked;
}

/** From its attributes to its `;`. */
export function declarationAt(keyword: Linked): Stretch {
  let last = keyword;
  while (last.text !== ";" && last.next) last = endOfGroup(last.next);
  return stretch(startOfStatement(keyword), last);
}

export function importsOf(keyword: Linked): Import[] {
  const walk = (first: Linked | undefined, before: Linked[]): Import[] => {
    const path = [...before];
    let token = first;
    for (; token && !/^([,;{}]|as)$/.test(token.text); token = token.next)
      if (token.text !== "::" && token.text !== "$" && !(token.text === "self" && path.length > 0)) path.push(token);
    if (token?.text === "{") return listAt(token)?.entries.flatMap(({ head }) => walk(head, path)) ?? [];
    const name = (token?.text === "as" ? token.next : path.at(-1))?.text;
    return name ? [{ path, name, keyword }] : [];
  };
  return walk(keyword.next, []);
}

/** Those of the file that stand directly in the module. */
export function importsIn({ code, outlines }: Side, file: string, module: Module): Import[] {
  return code
    .tokensOf(file)
    .filter((token) => token.text === "use" && token.next?.text !== "<")
    .filter((token) => !token.opener || token.opener.previous?.previous?.text === "mod")
    .filter((token) => moduleKey(outlines.moduleAt(token)) === moduleKey(module))
    .flatMap(importsOf);
}

/** The names before this one in its path, those before the braces of a `use` included. */
export function prefixOf(name: Linked): string[] {
  const keyword = useAround(name);
  const path = keyword && importsOf(keyword).find((each) => each.path.includes(name))?.path;
  if (path) return path.slice(0, path.indexOf(name)).map(({ text }) => text);
  const before = name.previous?.text === "::" ? name.previous.previous : undefined;
  return before?.kind === "word" ? [...prefixOf(before), before.text] : [];
}

/** Where a path leads, if it starts in the user's code. Re-exports are not followed. */
export function resolvePath(side: Side, path: readonly string[], from: Linked): Module | undefined {
  const { code, outlines } = side;
  const [head, ...rest] = path;
  const here = outlines.moduleAt(from);
  const manifests = [from.file, ...(code.sources.manifests?.() ?? [])];
  const library = manifests.map((file) => packageOf(code.sources, file)?.library).find((each) => each?.name === head);
  if (code.exampleAt(from)) return library && { root: library.root, path: rest };
  if (head === "crate") return { root: here.root, path: rest };
  const steps = path.filter((step) => step !== "self" && step !== "super");
  const ups = path.filter((step) => step === "super").length;
  const relative = { root: here.root, path: [...here.path.slice(0, here.path.length - ups), ...steps] };
  if (steps.length < path.length) return relative;
  const defines = (module: Module): boolean =>
    outlines
      .of(module === here ? from.file : module.root)
      .some(
        (item) =>
          item.name === head && !item.owner && item.kind !== "impl" && moduleKey(item.module) === moduleKey(module),
      );
  if (defines(here)) return relative;
  const imported = importsIn(side, from.file, here).find(
    ({ name, path: [first] }) => name === head && first?.text !== head,
  );
  if (imported && imported.keyword !== useAround(from))
    return resolvePath(side, [...imported.path.map(({ text }) => text), ...rest], imported.keyword);
  if (library) return { root: library.root, path: rest };
  // Before edition 2018, a `use` starts at the crate's root.
  return useAround(from) && defines({ root: here.root, path: [] }) ? { root: here.root, path } : undefined;
}

/** How code at a place names a module. Undefined for one in a program, which no other crate can reach. */
export function pathTo({ code, outlines }: Side, module: Module, from: Linked): string | undefined {
  const isOwn = outlines.moduleAt(from).root === module.root && !code.exampleAt(from);
  const library = packageOf(code.sources, module.root)?.library;
  const crate = isOwn ? "crate" : library?.root === module.root && library.name;
  return crate ? [crate, ...module.path].join("::") : undefined;
}

/** Whether other crates can reach the module by its own path. */
export function isPublic({ outlines }: Side, { root, path }: Module): boolean {
  return path.every((name, depth) => {
    const parent = moduleKey({ root, path: path.slice(0, depth) });
    return outlines
      .named(name)
      .some((item) => item.kind === "module" && item.visibility === "pub" && moduleKey(item.module) === parent);
  });
}

/** A token that stands directly in the module. */
export function tokenIn({ code, outlines }: Side, module: Module): Linked | undefined {
  const file = fileOfModule(code.sources, module);
  if (file) return code.tokensOf(file)[0];
  const inline = outlines
    .named(module.path.at(-1) ?? "")
    .find((item) => item.kind === "module" && `${moduleKey(item.module)}::${item.name}` === moduleKey(module));
  const open = inline && code.tokensAt(inline.nameAt)[0]?.next;
  return open?.text === "{" ? tokensIn(stretch(open, endOfGroup(open)))[1] : undefined;
}
