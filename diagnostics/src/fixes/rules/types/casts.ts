import type { Edit } from "../../../compiler/problem";
import { insertAfter, keepOnly, suffix } from "../../../syntax/edit-builders";
import { closest, field } from "../../../syntax/navigation";
import { parseType } from "../../../syntax/type";
import { isFloat, isNumber, isReference, isText, withoutReferences } from "../../../syntax/type-queries";
import { ALLOCATES, type Cost } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** `as` where it does not convert. */
export const casts = fixRule({
  name: "casts",
  kinds: ["invalid-cast"],
  propose({ diagnosis, node }) {
    const cast = closest(node, "type_cast_expression");
    const value = field(cast, "value");
    if (!cast || !value) return [];
    const [from, to] = [withoutReferences(diagnosis.type), parseType(field(cast, "type")?.text ?? "")];
    const call = (method: string): Edit[] => [...keepOnly(cast, value), ...suffix(value, method)];
    const byWayOf = (step: string, cost: Cost): Proposal[] => [
      { title: `Cast by way of \`${step}\``, ...cost, edits: [insertAfter(value, ` as ${step}`)] },
    ];
    if (to.name === "String")
      return [{ title: "Convert with `.to_string()`", ...ALLOCATES, edits: call(".to_string()") }];
    if (isText(from) && isNumber(to)) {
      const edits = call(`.parse::<${to.name}>()`);
      return [{ title: `Parse the text as \`${to.name}\``, price: "conversion", cost: "gives a `Result`", edits }];
    }
    if (to.name === "char" && !isReference(diagnosis.type))
      return byWayOf("u8", { price: "behaviour", cost: "right only below 256" });
    return isFloat(to) && !isNumber(from)
      ? byWayOf("i32", { price: "free", cost: "right for what fits in an `i32`" })
      : [];
  },
});
