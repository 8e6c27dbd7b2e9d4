import type { Diagnosis } from "../../../diagnosis/diagnosis";
import { callersOf } from "../../../syntax/calls";
import { redeclare, usedOnlyIn } from "../../../syntax/lifetime-slots";
import { ancestors, contains, field, returnedExpressions } from "../../../syntax/navigation";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { madeOwned, ownedParts, ownedType, referencesIn, sharingDoubt } from "./owned-values";

/** A function returns a reference to something that ends with the function. */
export const returnOwned = fixRule({
  name: "return-owned",
  kinds: ["returns-local", "missing-lifetime", "dropped-while-borrowed", "lifetime-too-short", "borrow-conflict"],
  propose({ diagnosis, node, trees }) {
    const callable = ancestors(node).find(
      (each) => each.type === "function_item" || (each.type === "closure_expression" && field(each, "return_type")),
    );
    const type = field(callable, "return_type");
    const references = referencesIn(type);
    if (!callable || !references[0] || !(contains(type, node) || isAboutResult(diagnosis))) return [];
    const values = returnedExpressions(callable).flatMap((value) => ownedParts(value, type));
    const annotations = callersOf(trees, callable).flatMap(({ node: { parent } }) =>
      referencesIn(parent?.type === "let_declaration" ? field(parent, "type") : null),
    );
    const copies = values.some((edit) => edit.text !== "");
    return [
      {
        title: `Return an owned ${quoted(ownedType(references[0]))}`,
        cost: copies ? "copies the value, and changes the return type" : "changes the return type; nothing is copied",
        price: copies ? "copy" : "signature",
        doubt: copies ? sharingDoubt(references) : undefined,
        edits: [
          ...redeclare(callable, [], usedOnlyIn(callable, references)),
          ...[...references, ...annotations].map(madeOwned),
          ...values,
        ],
      },
    ];
  },
});

function isAboutResult(diagnosis: Diagnosis): boolean {
  if (diagnosis.kind === "lifetime-too-short") return diagnosis.demand?.by === "return";
  const use = "laterUse" in diagnosis ? diagnosis.laterUse : undefined;
  return diagnosis.kind === "returns-local" || (use?.how === "demanded" && use.by === "return");
}
