import type { Edit } from "../../../../compiler/problem";
import { markedPaths } from "../../../../diagnosis/dependencies/site";
import { addImport, insertBefore, removeFromList, replace } from "../../../../syntax/edit-builders";
import { nameOf } from "../../../../syntax/members";
import { ancestors, childOfType, closest, descendants, partsOf } from "../../../../syntax/navigation";
import type { SyntaxNode } from "../../../../syntax/syntax-trees";
import { FREE } from "../../../costs";
import { fixRule } from "../../../fix";
import { siteOf } from "../reach";

/** A program or a test looks for a module of the package's library in its own crate. */
export const libraryModule = fixRule({
  name: "library-module",
  kinds: ["unknown-name"],
  propose(mistake) {
    const { diagnosis, trees, node } = mistake;
    const site = siteOf(mistake);
    const library = site?.dependent.ownLibrary;
    const [path] = site ? markedPaths(site, diagnosis.problem) : [];
    const steps = path?.steps.map(({ text }) => text) ?? [];
    const at = steps.indexOf(diagnosis.name);
    const startsAtRoot = at === 1 && /^(crate|super)$/.test(steps[0] ?? "");
    if (!site || !library || !path || !(startsAtRoot || (at === 0 && steps.length > 1))) return [];
    const declares = (item: SyntaxNode): boolean =>
      item.type === "use_declaration"
        ? startsAtRoot && new RegExp(`^pub .*\\b${diagnosis.name}\\b`, "s").test(item.text)
        : nameOf(item) === diagnosis.name;
    const item = partsOf(trees.root(site.dependent.package.built.library?.root ?? "")).find(declares);
    const first = trees.nodeAt({
      file: site.code.file,
      start: path.steps[0]?.start ?? 0,
      end: (path.steps[0]?.start ?? 0) + 1,
    });
    if (!item || !first) return [];
    const opening = madePublic(item);
    const title = `Use \`${diagnosis.name}\` from the library \`${library}\`${opening.length > 0 ? ", and make it public there" : ""}`;
    const edits = startsAtRoot ? rerooted(first, node, library) : [insertBefore(first, `${library}::`)];
    const cost = opening.length > 0 ? ({ price: "signature", cost: "other crates can use it too" } as const) : FREE;
    return [{ title, ...cost, confidence: "likely", restates: true, edits: [...edits, ...opening] }];
  },
});

function madePublic(item: SyntaxNode): Edit[] {
  const visibility = childOfType(item, "visibility_modifier");
  if (!visibility) return [insertBefore(item, "pub ")];
  return visibility.text === "pub" ? [] : [replace(visibility, "pub")];
}

/** In `use crate::{mine, theirs}`, the branch that is the library's gets an import of its own. */
function rerooted(root: SyntaxNode, marked: SyntaxNode, library: string): Edit[] {
  const list = descendants(closest(root, "use_declaration"), "use_list")[0];
  const isShared = list && root.nextNamedSibling?.id === list.id && partsOf(list).length > 1;
  const branch = isShared ? ancestors(marked).find(({ parent }) => parent?.id === list.id) : undefined;
  if (!branch) return [replace(root, library)];
  const [added] = addImport(root, "…");
  return added
    ? [removeFromList(branch), { ...added, text: added.text.replace("…", `${library}::${branch.text}`) }]
    : [];
}
