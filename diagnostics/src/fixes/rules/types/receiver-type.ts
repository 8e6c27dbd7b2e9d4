import { suffix, wrap } from "../../../syntax/edit-builders";
import { field, isField } from "../../../syntax/navigation";
import { initializerOf, isPlace, quoted } from "../../../syntax/places";
import { isInteger, isText, pointee, withoutReferences } from "../../../syntax/type-queries";
import { ALLOCATES, BOXES, FREE } from "../../costs";
import { fixRule } from "../../fix";

const STRING_METHODS =
  /^(push|push_str|insert|insert_str|pop|remove|clear|truncate|capacity|into_bytes|as_str|drain|retain|extend|reserve)$/;
const VEC_METHODS =
  /^(push|pop|insert|remove|clear|truncate|extend|extend_from_slice|append|retain|drain|dedup|capacity)$/;
const PATH_METHODS = /^(display|exists|extension|file_name|file_stem|parent|is_file|is_dir)$/;
const FLOAT_METHODS = /^(sqrt|cbrt|powi|powf|sin|cos|tan|ln|exp|hypot)$/;

/** A method belongs to a close relative of its receiver's type: `String`, `Path`, `Vec`, `f64`, or a cell's contents. */
export const receiverType = fixRule({
  name: "receiver-type",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, owner }, node }) {
    const receiver = field(node.parent, "value");
    if (!receiver || !owner || !isField(node, "field")) return [];
    const [type, subject] = [withoutReferences(owner), quoted(receiver)];
    const made = initializerOf(receiver) ?? (isPlace(receiver) ? null : receiver);
    if (made && type.name === "str" && STRING_METHODS.test(name))
      return [{ title: `Make ${subject} a \`String\``, ...ALLOCATES, edits: suffix(made, ".to_string()") }];
    if (made?.type === "array_expression" && VEC_METHODS.test(name))
      return [{ title: `Make ${subject} a \`Vec\``, ...BOXES, edits: wrap(made, "vec!", "") }];
    if (isText(type) && PATH_METHODS.test(name)) {
      const edits = wrap(receiver, `std::path::Path::new(${type.name === "String" ? "&" : ""}`, ")");
      return [{ title: `Read ${subject} as a \`Path\``, ...FREE, edits }];
    }
    if (isInteger(owner) && FLOAT_METHODS.test(name)) {
      const edits = wrap(receiver, "(", " as f64)");
      return [
        {
          title: `Cast ${subject} to \`f64\``,
          price: "free",
          cost: "the result is an `f64`",
          confidence: "likely",
          edits,
        },
      ];
    }
    return ((pointee(type) ?? type).name === "RefCell" ? ["borrow", "borrow_mut"] : []).map((method) => ({
      title: `Reach inside ${subject} with \`.${method}()\``,
      price: "conversion",
      cost: "panics if it clashes with another borrow",
      edits: suffix(receiver, `.${method}()`),
    }));
  },
});
