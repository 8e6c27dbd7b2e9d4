import { callersOf } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { closest, contains, field, nodeAt, returnedExpressions } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { dropUnusedLifetimes } from "./lifetime-slots";
import { ownedParts, ownedType, referencesIn } from "./owned-values";

/** A function returns a reference to something that ends with the function. */
export const returnOwned: FixRule = {
  name: "return-owned",
  codes: ["E0515", "E0106", "E0597", null],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    const callable = closest(site, "function_item", "closure_expression");
    const type = field(callable, "return_type");
    const references = referencesIn(type);
    const isAboutResult =
      problem.code === "E0515" ||
      contains(type, site) ||
      problem.labels.some((label) => /^returning this value/.test(label.text));
    if (!callable || !type || references.length === 0 || !isAboutResult) return [];
    const values = returnedExpressions(callable).flatMap((value) => ownedParts(value, type));
    const annotations = callersOf(trees, callable).flatMap((call) =>
      referencesIn(call.node.parent?.type === "let_declaration" ? field(call.node.parent, "type") : null),
    );
    const retyped = [...references, ...annotations].map((reference) => replace(reference, ownedType(reference)));
    const copies = values.some((edit) => edit.text !== "");
    const owned = references.map(ownedType)[0] ?? "";
    return [
      {
        title: `Return an owned ${quoted(owned)}`,
        cost: copies ? "copies the value, and changes the return type" : "changes the return type; nothing is copied",
        price: copies ? "copy" : "signature",
        edits: [...dropUnusedLifetimes(callable, references), ...retyped, ...values],
      },
    ];
  },
};
