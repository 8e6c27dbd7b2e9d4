import type { Edit } from "../../../compiler/problem";
import { insertAfter, wrap } from "../../../syntax/edit-builders";
import { baseTypeName, itemsNamed, rootsMentioning } from "../../../syntax/items";
import {
  closest,
  contains,
  descendants,
  enclosingFunction,
  enclosingStatement,
  field,
  partsOf,
} from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { typesWithin } from "../../../syntax/type-queries";
import { reachedFrom } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";

const COST = { price: "signature", cost: "only types that are safe to use from other threads fit" } as const;

/** A trait object crosses to another thread, and its type does not promise that it can. */
export const sendBounds = fixRule({
  name: "send-bounds",
  kinds: ["unmet-bound", "future-not-send"],
  propose({ diagnosis, node, trees }) {
    const lacks = diagnosis.kind === "future-not-send" ? diagnosis.lacks : diagnosis.trait.name;
    if (diagnosis.type.form !== "dyn" || !/^(Send|Sync)$/.test(lacks)) return [];
    const name =
      typesWithin(diagnosis.type)
        .find(({ form }) => form === "named")
        ?.name.replace("StdError", "Error") ?? "";
    const objects = rootsMentioning(trees, name, node)
      .flatMap((root) => descendants(root, "dynamic_type"))
      .filter((object) => baseTypeName(object.text.split(/[(+]/, 1).join()) === name);
    // An error is `Sync` by custom, and what an `Arc` holds has to be.
    const isShared = objects.some((object) => /Arc$/.test(field(closest(object, "generic_type"), "type")?.text ?? ""));
    const traits = lacks === "Sync" || name === "Error" || isShared ? ["Send", "Sync"] : ["Send"];
    const bounds = traits.join(" + ");

    const [trait] = itemsNamed(trees, name, ["trait_item"], node);
    const reached = reachedFrom(trees, [enclosingStatement(node) ?? node])
      .slice(1)
      .map(enclosingFunction);
    const changeable = objects.filter((object) => name !== "Error" || !closest(object, "reference_type"));
    const near = changeable.filter(
      (object) => closest(object, "type_item") ?? reached.some((each) => contains(each, object)),
    );
    const widening = (some: SyntaxNode[], where: string): Proposal => ({
      title: `Add \`+ ${bounds}\` to ${where}`,
      ...COST,
      edits: some.flatMap((object) => widened(object, traits)),
    });
    const ofTrait = trait
      ? [{ title: `Require \`${name}: ${bounds}\``, ...COST, edits: withSupertraits(trait, traits) }]
      : [];
    return [...ofTrait, widening(near, `\`dyn ${name}\``), widening(changeable, `every \`dyn ${name}\``)];
  },
});

function missingFrom(text: string, traits: readonly string[]): string {
  return traits.filter((trait) => !new RegExp(`[+:] ${trait}\\b(?![^<]*>)`).test(text)).join(" + ");
}

function widened(object: SyntaxNode, traits: readonly string[]): Edit[] {
  let whole = object;
  while (whole.parent?.type === "bounded_type") whole = whole.parent;
  const missing = missingFrom(whole.text, traits);
  if (!missing) return [];
  return whole.parent?.type === "reference_type"
    ? wrap(whole, "(", ` + ${missing})`)
    : [insertAfter(object, ` + ${missing}`)];
}

function withSupertraits(trait: SyntaxNode, traits: readonly string[]): Edit[] {
  const bounds = field(trait, "bounds");
  const last = partsOf(bounds).at(-1) ?? field(trait, "type_parameters") ?? field(trait, "name");
  const missing = missingFrom(bounds?.text ?? "", traits);
  return last && missing ? [insertAfter(last, `${bounds ? " +" : ":"} ${missing}`)] : [];
}
