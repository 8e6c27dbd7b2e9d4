import { bindingOf } from "../../../syntax/bindings";
import { asCall, calleesOf, enclosingCall } from "../../../syntax/calls";
import { keepOnly, replace, replaceRange } from "../../../syntax/edit-builders";
import { addModifier, nameOf } from "../../../syntax/members";
import { closest, descendants, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import { CHANGES_DECLARATION } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A constant is made by a call that runs only at run time. */
export const constantCall = fixRule({
  name: "constant-call",
  kinds: ["not-constant"],
  propose({ node, trees }) {
    const call = bindingOf(node) ? null : enclosingCall(node);
    const callees = (call ? calleesOf(trees, call) : []).map((callee): Proposal => {
      const cost = "its body must stay computable at compile time";
      return {
        title: `Make \`${nameOf(callee)}\` a \`const fn\``,
        price: "signature",
        cost,
        edits: addModifier(callee, "const"),
      };
    });
    return [...callees, ...withoutAllocation(closest(node, "const_item", "static_item"))];
  },
});

/** A `String` or a `Vec` cannot be built at compile time, and the literal that it is built from needs no building. */
function withoutAllocation(item: SyntaxNode | null): Proposal[] {
  const [written, value] = [field(item, "type"), field(item, "value")];
  if (!written || !value) return [];
  const [type, [literal]] = [parseType(written.text), descendants(value, "string_literal")];
  if (type.name === "String" && literal && /^(from|to_string|to_owned|into)$/.test(asCall(value)?.name.text ?? "")) {
    const edits = [replace(written, "&str"), ...keepOnly(value, literal)];
    return [{ title: `Make \`${nameOf(item)}\` a \`&str\``, ...CHANGES_DECLARATION, edits }];
  }
  if (type.name !== "Vec" || !value.text.startsWith("vec![")) return [];
  const edits = [
    replace(written, `&[${type.parts[0]?.text}]`),
    replaceRange(value, value.startIndex, value.startIndex + "vec!".length, "&"),
  ];
  return [{ title: `Make \`${nameOf(item)}\` a slice`, ...CHANGES_DECLARATION, edits }];
}
