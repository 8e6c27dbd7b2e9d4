import { sourceOf } from "../../../syntax/code-trees";
import {
  genericsOf,
  insertItemAfter,
  makeTraitImpl,
  membersOf,
  nameOf,
  typeParameterNamed,
} from "../../../syntax/members";
import { childOfType, closest, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** Methods for a type of another crate, which only a trait can add. */
export const foreignImpl = fixRule({
  name: "foreign-impl",
  kinds: ["foreign-impl"],
  propose({ node }) {
    const block = closest(node, "impl_item");
    const [type, methods] = [field(block, "type"), membersOf(block)];
    if (!block || !type || methods.some((member) => member.type !== "function_item")) return [];
    const base = /\w+/.exec(type.text.replace(/^[&*](mut |const )?/, ""))?.[0] ?? "Value";
    const name = `${base.charAt(0).toUpperCase()}${base.slice(1)}Ext`;
    // For a bare parameter, `Self` says all.
    const generics = typeParameterNamed(type.text, type) ? [] : genericsOf(block).map(nameOf);
    const trait = generics.length > 0 ? `${name}<${generics.join(", ")}>` : name;
    const signatures = methods.map((method) => {
      const start = childOfType(method, "visibility_modifier")?.nextSibling ?? method;
      const text = sourceOf(method).slice(start.startIndex, field(method, "body")?.startIndex);
      return `\n\t${text.trimEnd().replace(/(?<=\(|, )mut /g, "")};`;
    });
    const visibility = methods.some((method) => childOfType(method, "visibility_modifier")) ? "pub " : "";
    const declaration = `${visibility}trait ${trait} {${signatures.join("")}${methods.length > 0 ? "\n" : ""}}`;
    const edits = [...makeTraitImpl(block, trait), insertItemAfter(block, declaration)];
    return [
      {
        title: `Add the methods through a new trait \`${name}\``,
        price: "signature",
        cost: "callers must import the trait",
        edits,
      },
    ];
  },
});
