import { usesOf } from "../../../syntax/bindings";
import { calleesOf, methodCallOn, type Call } from "../../../syntax/calls";
import { addImport } from "../../../syntax/edit-builders";
import { fieldDeclarationOf, ownerOf, receiverOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { distinctNodes, enclosingFunction, field, isField, same } from "../../../syntax/navigation";
import { removeMut } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { reachedFrom } from "../../../syntax/writes";
import { fixRule } from "../../fix";
import { clashDoubt, mayChange, MUTEX, REF_CELL, throughCell } from "./cells";
import { changedPlace } from "./mutable-access";
import { usesOfField, wrapField } from "./wrap-field";

/** A field is changed in a struct that is shared through an `Rc` or an `Arc`. */
export const cellInField = fixRule({
  name: "cell-in-field",
  kinds: ["change-through-shared"],
  propose({ diagnosis: { through }, node, trees }) {
    if (through !== "Rc" && through !== "Arc") return [];
    const place = changedPlace(node);
    const methods = methodCallOn(place) && calleesOf(trees, methodCallOn(place) as Call);
    const changers = (methods ?? [])
      .flatMap((method) => reachedFrom(trees, [field(method, "body") ?? method]))
      .map(enclosingFunction);
    const shared = distinctNodes(changers).filter(
      (method) => same(ownerOf(method), ownerOf(methods?.[0])) && /^&.*mut/.test(receiverOf(method)?.text ?? ""),
    );
    const accesses =
      shared.length > 0
        ? shared.flatMap((method) => usesOf(receiverOf(method)?.lastChild).map((use) => use.parent))
        : fieldsAlong(place);
    const changed = distinctNodes(accesses).filter(
      (access) => access.type === "field_expression" && !isField(access, "function") && mayChange(trees, access),
    );
    const declarations = distinctNodes(changed.map((access) => fieldDeclarationOf(trees, access))).filter(
      (each) => !/^(Rc|Arc)</.test(field(each, "type")?.text ?? ""),
    );
    const fields = shared.length > 0 ? declarations : declarations.slice(-1);
    if (!fields[0]) return [];
    const cell = through === "Rc" ? REF_CELL : MUTEX;
    const wrapper = { type: cell.name, constructor: `${cell.name}::new` };
    const edits = [
      ...fields.flatMap((each) =>
        wrapField(trees, each, wrapper, (use) => throughCell(trees, use, usesOfField(trees, each), cell)),
      ),
      ...shared.flatMap((method) => removeMut(receiverOf(method))),
    ];
    const title = `Put ${fields.map((each) => `\`${nameOf(each)}\``).join(" and ")} in a \`${cell.name}\``;
    return [
      {
        title,
        cost: cell.cost,
        price: "conversion",
        restates: true,
        doubt: fields.map((each) => clashDoubt(trees, usesOfField(trees, each), cell)).find(Boolean),
        edits: [...addImport(fields[0], cell.path), ...edits],
      },
    ];
  },
});

/** The fields on the way to a place, the last one first. */
function fieldsAlong(place: SyntaxNode): SyntaxNode[] {
  const inner = field(place, "value") ?? place.firstNamedChild;
  const rest = inner && place.type !== "call_expression" ? fieldsAlong(inner) : [];
  return place.type === "field_expression" ? [place, ...rest] : rest;
}
