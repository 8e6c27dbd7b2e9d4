import type { Edit } from "../../../compiler/problem";
import { freshName, rootVariable } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { addImport, wrap } from "../../../syntax/edit-builders";
import { itemsNamed, rootsMentioning } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { CLOSURES, closest, contains, distinctNodes, field, partsOf, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { MUTEX, throughCell } from "../borrows/cells";
import { changedPlace } from "../borrows/mutable-access";
import { mentionsOf } from "./imports";
import { lockedUses } from "./locked-uses";

/** A `static` is changed. Any thread can reach it, so it needs a lock. */
export const lockTheStatic = fixRule({
  name: "lock-the-static",
  kinds: ["change-through-shared"],
  propose({ node, trees }) {
    const name = rootVariable(changedPlace(node))?.text ?? "";
    const [item] = /^\p{Lu}/u.test(name) ? itemsNamed(trees, name, ["static_item"], node) : [];
    const declared = item ? locked(item) : [];
    if (!item || declared.length === 0) return [];
    const uses = rootsMentioning(trees, name, item)
      .flatMap((root) => mentionsOf(root, name))
      .filter((use) => !contains(item, use));
    const bodyOf = (use: SyntaxNode): SyntaxNode | null => closest(use, "function_item", ...CLOSURES);
    const lockings = distinctNodes(uses.map(bodyOf)).map((body) => {
      const own = uses.filter((use) => same(bodyOf(use), body));
      // `main` starts the threads, and must not keep the lock from them.
      if (nameOf(body) === "main") return { edits: own.flatMap((use) => throughCell(trees, use, own, MUTEX)) };
      return lockedUses(trees, body, own, freshName(name.toLowerCase(), body));
    });
    const edits = [...addImport(item, MUTEX.path), ...declared, ...lockings.flatMap((each) => each?.edits ?? [])];
    const doubt = lockings.find((each) => each?.doubt)?.doubt;
    return [
      {
        title: `Put the value of \`${name}\` in a \`Mutex\``,
        price: "conversion",
        cost: MUTEX.cost,
        restates: true,
        doubt,
        edits,
      },
    ];
  },
});

/** The lock goes inside a wrapper that makes the value on first use. */
function locked(item: SyntaxNode): Edit[] {
  const [written, value] = [field(item, "type"), field(item, "value")];
  if (!written || !value || /Mutex|RwLock|Once/.test(written.text)) return [];
  const maker = /^[\w:]*Lazy\w*</.test(written.text) ? asCall(value)?.args[0] : undefined;
  const type = maker ? partsOf(field(written, "type_arguments"))[0] : written;
  const made = field(maker, "body") ?? maker ?? value;
  const making =
    maker?.type === "closure_expression" || !maker
      ? wrap(made, "Mutex::new(", ")")
      : wrap(made, "|| Mutex::new(", "())");
  return type ? [...wrap(type, "Mutex<", ">"), ...making] : [];
}
