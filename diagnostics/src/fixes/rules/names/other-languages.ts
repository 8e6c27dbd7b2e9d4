import { replace } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { nodeAt } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { FixRule } from "../../fix";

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
export const otherLanguages: FixRule = {
  name: "other-languages",
  codes: ["E0599", "E0609", "E0412", "E0425"],
  propose({ problem, trees }) {
    const name = nodeAt(trees, problem.span);
    if (!name) return [];
    const isMember = name.type === "field_identifier";
    if (isMember && typeDefinition(trees, quotedIn(problem.message)[1] ?? "", name)) return [];
    const names = isMember ? (METHODS.get(name.text) ?? []) : [TYPES.get(name.text) ?? []].flat();
    return names.map((rust) => ({
      title: `Change \`${name.text}\` to \`${rust}\``,
      price: "free",
      cost: "check that this is the name you meant",
      edits: [replace(name, problem.code === "E0609" ? `${rust}()` : rust)],
    }));
  },
};
