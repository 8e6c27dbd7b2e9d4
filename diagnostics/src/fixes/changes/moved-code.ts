import type { Side } from "../../project/changes/comparison";
import { importsIn, pathTo, prefixOf, resolvePath } from "../../project/changes/imports";
import { inModule, moduleKey, type Module } from "../../project/changes/modules";
import { bindingNamed } from "../../syntax/bindings";
import { startOfPath } from "../../syntax/loose/expressions";
import { stretch, type Linked } from "../../syntax/loose/linked-tokens";
import { typeParameterNamed } from "../../syntax/members";
import { importing } from "./imports";
import { only, rewrite, type Mender, type Mending, type Scene } from "./mending";
import { isDefinition } from "./tied-definitions";

/** What a name stands for: an item of the user's, or a path into another crate. */
type Meaning = Module | string;

/** The names in code that has moved must go on meaning what they meant. */
export const mendMovedCode: Mender<"moved"> = ({ token, diagnosis }, change, scene) => {
  const { comparison } = scene;
  const start = startOfPath(token);
  if (/^(super|self)$/.test(start.text) && start.next?.text === "::") return mendRelativePath(start, scene);
  const leads = diagnosis?.kind === "unknown-name" || diagnosis?.kind === "misused-name" ? diagnosis : undefined;
  const trait = leads?.provider?.is === "not-imported" ? leads.provider.trait.name : undefined;
  if (!trait && (start !== token || !(leads ?? isFreeName(token, scene)))) return [];
  const before = comparison.back(token);
  if (!before || !comparison.earlier) return [];

  const name = trait ?? token.text;
  const meant = meaningOf(name, before, comparison.earlier);
  const [offered, another] = leads?.importable ?? [];
  const path = meant ? spelled(movedOn(meant, scene), token, scene) : !another && offered;
  if (!path) return [];
  const present = meaningOf(name, token, comparison);
  if (present) {
    const isSame =
      sameEnd(spelled(present, token, scene) ?? "", path) ||
      (typeof present === "string" && typeof meant === "string" && present === meant);
    const doubt = `\`${name}\` means another thing where \`${change.now.name}\` is now`;
    return isSame || isReexport(present, meant, scene)
      ? []
      : [{ aspect: "meaning", at: token, options: [{ rewrites: [], doubt }], isSilent: true }];
  }
  const alias = path.endsWith(`::${name}`) || path === name ? "" : ` as ${name}`;
  const rewrites = importing(token, path + alias, scene);
  return [
    { aspect: `import ${name}`, at: rewrites[0] ?? token, scope: token, options: only(...rewrites), isNaming: true },
  ];
};

function mendRelativePath(start: Linked, scene: Scene): Mending[] {
  const { comparison } = scene;
  let last = start;
  while (last.next?.next?.text === "super") last = last.next.next;
  const before = comparison.back(last);
  const meant =
    before && comparison.earlier && resolvePath(comparison.earlier, [...prefixOf(before), before.text], before);
  const present = resolvePath(comparison, [...prefixOf(last), last.text], last);
  const path = meant && pathTo(comparison, meant, start);
  const moved = scene.changes.filter(({ kind, was }) => kind === "moved" && was.kind === "module");
  const staysInside =
    meant &&
    moved.some(({ was }) => `${moduleKey(meant)}::`.startsWith(`${moduleKey(inModule(was.module, was.name))}::`));
  if (!path || staysInside || (present && moduleKey(present) === moduleKey(meant))) return [];
  return [{ aspect: "path", at: start, options: only(rewrite(stretch(start, last), path)) }];
}

/** Whether the name must be found in the module. */
function isFreeName(token: Linked, { trees }: Scene): boolean {
  const { text, previous, next } = token;
  if (previous?.text === "." || isDefinition(token) || (next?.text === ":" && previous?.text !== ":")) return false;
  if (!/^\p{Lu}/u.test(text) && !/^(\(|::|!)$/.test(next?.text ?? "")) return false;
  const node = trees.nodeAt(token);
  return !!node && node.parent?.type !== "enum_variant" && !bindingNamed(text, node) && !typeParameterNamed(text, node);
}

function meaningOf(name: string, from: Linked, side: Side): Meaning | undefined {
  const module = side.outlines.moduleAt(from);
  const isIt = (item: { name: string; kind: string; owner?: unknown; module: Module }): boolean =>
    item.name === name &&
    !item.owner &&
    item.kind !== "impl" &&
    item.kind !== "macro" &&
    moduleKey(item.module) === moduleKey(module);
  if (side.outlines.of(from.file).some(isIt)) return inModule(module, name);
  const imported = importsIn(side, from.file, module).find(
    (each) => each.name === name || (each.name === "_" && each.path.at(-1)?.text === name),
  );
  const path = imported?.path.map(({ text }) => text);
  return imported && path && (resolvePath(side, path, imported.keyword) ?? path.join("::"));
}

/** What it meant may have moved too. */
function movedOn(meaning: Meaning, { changes }: Scene): Meaning {
  if (typeof meaning === "string") return meaning;
  const change = changes.find(
    ({ kind, was }) => kind === "moved" && moduleKey(inModule(was.module, was.name)) === moduleKey(meaning),
  );
  return change ? inModule(change.now.module, change.now.name) : meaning;
}

function spelled(meaning: Meaning, from: Linked, { comparison }: Scene): string | undefined {
  return typeof meaning === "string" ? meaning : pathTo(comparison, meaning, from);
}

function sameEnd(a: string, b: string): boolean {
  const plain = (path: string): string => path.replace(/^(core|alloc)::/, "std::");
  return plain(a) === plain(b);
}

/** Two paths into the user's code lead to one item if only one has that name. */
function isReexport(a: Meaning, b: Meaning | undefined, { comparison }: Scene): boolean {
  if (typeof a === "string" || typeof b !== "object" || a.path.at(-1) !== b.path.at(-1)) return false;
  return comparison.outlines.named(a.path.at(-1) ?? "").filter(({ owner }) => !owner).length <= 1;
}
