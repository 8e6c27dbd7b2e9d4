import { replace } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { isField } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

const METHODS: ReadonlyMap<string, readonly string[]> = new Map([
  ["length", ["len"]],
  ["size", ["len"]],
  ["add", ["push", "insert"]],
  ["append", ["push_str"]],
  ["push_back", ["push"]],
  ["push", ["push_back", "insert"]],
  ["put", ["insert"]],
  ["set", ["insert"]],
  ["has", ["contains", "contains_key"]],
  ["includes", ["contains"]],
  ["contains", ["contains_key"]],
  ["delete", ["remove"]],
  ["empty", ["is_empty"]],
  ["equals", ["eq"]],
  ["strip", ["trim"]],
  ["upper", ["to_uppercase"]],
  ["lower", ["to_lowercase"]],
  ["toUpperCase", ["to_uppercase"]],
  ["toLowerCase", ["to_lowercase"]],
  ["items", ["iter"]],
  ["reversed", ["rev"]],
  ["reverse", ["rev"]],
  ["pow", ["powi", "powf"]],
]);

const TYPES: ReadonlyMap<string, string> = new Map([
  ["int", "i32"],
  ["long", "i64"],
  ["float", "f32"],
  ["double", "f64"],
  ["boolean", "bool"],
  ["string", "String"],
  ["void", "()"],
  ["null", "None"],
  ["nil", "None"],
  ["this", "self"],
]);

/** A method or a word by the name that another language, or another collection, gives it. */
export const otherLanguages = fixRule({
  name: "other-languages",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace, owner }, node, trees }) {
    const isMember = node.parent?.type === "field_expression" && isField(node, "field");
    if (node.text !== name || (owner && (!isMember || typeDefinition(trees, owner.text, node)))) return [];
    return [(isMember ? METHODS : TYPES).get(name) ?? []].flat().map((rust) => ({
      title: `Change \`${name}\` to \`${rust}\``,
      price: "free",
      cost: "check that this is the name you meant",
      edits: [replace(node, namespace === "field" ? `${rust}()` : rust)],
    }));
  },
});
