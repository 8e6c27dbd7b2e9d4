import { methodCallOn } from "../../../syntax/calls";
import { hasSuffix, insertAfter, insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { descendants, field, isField, partsOf } from "../../../syntax/navigation";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { changedPlace, mutableAccess } from "./mutable-access";

/** A map is written to with `map[key]`, which only reads. */
export const writeToMap = fixRule({
  name: "write-to-map",
  kinds: ["change-through-shared"],
  propose({ diagnosis: { through, container }, node, trees }) {
    const index = descendants(changedPlace(node), "index_expression")[0];
    const [map, key] = partsOf(index);
    if (through !== "index" || !container?.name.endsWith("Map") || !index || !map || !key) return [];
    const mutable = mutableAccess(trees, map);
    const bare = (key.type === "reference_expression" ? field(key, "value") : key)?.text;
    const owned = container.parts[0]?.name === "String" ? `${bare}.to_string()` : bare;
    const assigned = node.type === "assignment_expression" && isField(index, "left") ? field(node, "right") : null;
    if (assigned) {
      const edits = [
        replaceRange(node, map.endIndex, assigned.startIndex, `.insert(${owned}, `),
        insertAfter(assigned, ")"),
        ...mutable,
      ];
      const cost = "adds the key when it is missing";
      return [{ title: `Insert into ${quoted(map.text)}`, cost, price: "free", confidence: "likely", edits }];
    }
    const by = (method: string, rest: string): Pick<Proposal, "title" | "edits"> => ({
      title: `Change the value through ${quoted(`${map.text}.${method}`)}`,
      edits: [
        ...(hasSuffix(index) ? [] : [insertBefore(index, "*")]),
        replaceRange(index, map.endIndex, index.endIndex, `.${method}${rest}`),
        ...mutable,
      ],
    });
    // Nothing is the natural start of a sum or a list, and of little else.
    const accumulates =
      field(node, "operator")?.text === "+=" || /^(push|insert|extend)/.test(methodCallOn(index)?.name.text ?? "");
    const cost = "a missing key starts from the default value";
    return [
      { ...by("entry", `(${owned}).or_default()`), cost, price: "conversion", doubt: accumulates ? undefined : cost },
      { ...by("get_mut", `(${key.text}).unwrap()`), cost: "panics when the key is missing", price: "free" },
    ];
  },
});
