import type { Edit } from "../../../compiler/problem";
import { hasSuffix, insertAfter, insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { descendants, field, nodeAt, partsOf, same } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "./mutable-access";

/** A map is written to with `map[key]`, which only reads. */
export const writeToMap: FixRule = {
  name: "write-to-map",
  codes: ["E0594", "E0596"],
  propose({ problem, trees }) {
    if (!/in an index of `[\w:]*Map</.test(problem.message)) return [];
    const site = nodeAt(trees, problem.span);
    const index = descendants(field(site, "left") ?? site, "index_expression")[0];
    const [map, key] = partsOf(index);
    if (!site || !index || !map || !key) return [];
    const mutable = new MutableAccess(trees).place(map).edits;
    const isStringKey = /Map<String,/.test(problem.message);
    const bare = key.type === "reference_expression" ? (field(key, "value")?.text ?? "") : null;
    const owned = isStringKey ? `${bare ?? key.text}.to_string()` : (bare ?? key.text);
    const assigned =
      site.type === "assignment_expression" && same(field(site, "left"), index) ? field(site, "right") : null;
    if (assigned) {
      const edits = [
        replaceRange(site, map.endIndex, assigned.startIndex, `.insert(${owned}, `),
        insertAfter(assigned, ")"),
        ...mutable,
      ];
      return [
        {
          title: `Insert into ${quoted(map.text)}`,
          cost: "adds the key when it is missing",
          price: "free",
          confidence: "likely",
          edits,
        },
      ];
    }
    const through = (access: string): Edit[] => [
      ...(hasSuffix(index) ? [] : [insertBefore(index, "*")]),
      replaceRange(index, map.endIndex, index.endIndex, access),
      ...mutable,
    ];
    return [
      {
        title: `Change the value through ${quoted(`${map.text}.entry`)}`,
        cost: "a missing key starts from the default value",
        price: "conversion",
        edits: through(`.entry(${owned}).or_default()`),
      },
      {
        title: `Change the value through ${quoted(`${map.text}.get_mut`)}`,
        cost: "panics when the key is missing",
        price: "free",
        edits: through(`.get_mut(${key.text}).unwrap()`),
      },
    ];
  },
};
