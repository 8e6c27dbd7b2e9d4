import type { Edit } from "../../../compiler/problem";
import { addImport, replaceRange } from "../../../syntax/edit-builders";
import { callsIn } from "../../../syntax/effects";
import { rootsMentioning } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { contains, enclosingFunction } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { typesWithin } from "../../../syntax/type-queries";
import { fixRule, type Proposal } from "../../fix";
import { exchangeImport, mentionsOf, renamed } from "./imports";

const COUNTERPARTS = { Rc: "std::sync::Arc", RefCell: "std::sync::Mutex" };
type Local = keyof typeof COUNTERPARTS;

/** An `Rc` or a `RefCell` crosses to another thread. */
export const threadSafety = fixRule({
  name: "thread-safety",
  kinds: ["unmet-bound", "future-not-send"],
  propose({ diagnosis, node, trees }) {
    const isAboutThreads = diagnosis.kind === "future-not-send" || /^(Send|Sync)$/.test(diagnosis.trait.name);
    if (!isAboutThreads || !/^(Rc|RefCell)$/.test(diagnosis.type.name)) return [];
    const within = typesWithin(diagnosis.type).map(({ name }) => name);
    const names = (["Rc", "RefCell"] as const).filter((name) => within.includes(name));
    const callable = enclosingFunction(node);
    const scopes: [string, SyntaxNode[]][] = [
      [`\`${nameOf(callable)}\``, callable ? [callable] : []],
      ["this file", [node.tree.rootNode]],
      ["every file", rootsMentioning(trees, names.includes("RefCell") ? /\b(Rc|RefCell|borrow(_mut)?)\b/ : "Rc", node)],
    ];
    const exchange = names.map((name) => `\`${COUNTERPARTS[name].split("::").at(-1)}\` for \`${name}\``).join(" and ");
    return scopes.map(([where, parts]): Proposal => ({
      title: `Use ${exchange} in ${where}`,
      price: "conversion",
      cost: names.includes("RefCell") ? "each use takes a lock" : "counts references atomically",
      edits: parts.flatMap((scope) => names.flatMap((name) => exchanged(scope, name))),
    }));
  },
});

function exchanged(scope: SyntaxNode, name: Local): Edit[] {
  const [root, path] = [scope.tree.rootNode, COUNTERPARTS[name]];
  const all = mentionsOf(root, name);
  const changed = all.filter((mention) => contains(scope, mention));
  const isImported = changed.some(({ text }) => text === name);
  const imports = changed.length === all.length ? exchangeImport(root, name, path) : [];
  const locks = callsIn(name === "RefCell" ? scope : null)
    .filter((call) => call.receiver && /^borrow(_mut)?$/.test(call.name.text))
    .map((call) => replaceRange(scope, call.name.startIndex, call.node.endIndex, "lock().unwrap()"));
  const added = isImported && changed[0] ? addImport(changed[0], path) : [];
  return [...changed.map((mention) => renamed(mention, path)), ...(imports.length > 0 ? imports : added), ...locks];
}
