import { suffix, wrap } from "../../../syntax/edit-builders";
import { field, nodeAt } from "../../../syntax/navigation";
import { initializerOf, isPlace, quoted, quotedIn } from "../../../syntax/places";
import { innerTypes, outerName, withoutReferences } from "../../../syntax/printed-types";
import type { FixRule } from "../../fix";
import { ALLOCATES, BOXES, FREE } from "./costs";

const STRING_METHODS =
  /^(push|push_str|insert|insert_str|pop|remove|clear|truncate|capacity|into_bytes|as_str|drain|retain|extend|reserve)$/;
const VEC_METHODS =
  /^(push|pop|insert|remove|clear|truncate|extend|extend_from_slice|append|retain|drain|dedup|capacity)$/;
const PATH_METHODS = /^(display|exists|extension|file_name|file_stem|parent|is_file|is_dir)$/;

/** A method of `String`, `Path` or `Vec` on a literal, and a method of the contents on a `RefCell`. */
export const receiverType: FixRule = {
  name: "receiver-type",
  codes: ["E0599", "E0609", "E0658"],
  propose({ problem, trees }) {
    const name = nodeAt(trees, problem.span);
    const receiver = field(name?.parent, "value");
    if (!name || !receiver) return [];
    const type = withoutReferences(problem.code === "E0658" ? "str" : (quotedIn(problem.message)[1] ?? ""));
    const made = initializerOf(receiver) ?? (isPlace(receiver) ? null : receiver);
    if (made && type === "str" && STRING_METHODS.test(name.text)) {
      return [{ title: `Make ${quoted(receiver)} a \`String\``, ...ALLOCATES, edits: suffix(made, ".to_string()") }];
    }
    if (/^(str|String)$/.test(type) && PATH_METHODS.test(name.text)) {
      const edits = wrap(receiver, `std::path::Path::new(${type === "String" ? "&" : ""}`, ")");
      return [{ title: `Read ${quoted(receiver)} as a \`Path\``, ...FREE, edits }];
    }
    if (made?.type === "array_expression" && VEC_METHODS.test(name.text)) {
      return [{ title: `Make ${quoted(receiver)} a \`Vec\``, ...BOXES, edits: wrap(made, "vec!", "") }];
    }
    const cell = /^(Rc|Box)$/.test(outerName(type)) ? (innerTypes(type)[0] ?? "") : type;
    return (outerName(cell) === "RefCell" ? ["borrow", "borrow_mut"] : []).map((method) => ({
      title: `Reach inside ${quoted(receiver)} with \`.${method}()\``,
      price: "conversion",
      cost: "the borrow is checked at run time",
      edits: suffix(receiver, `.${method}()`),
    }));
  },
};
