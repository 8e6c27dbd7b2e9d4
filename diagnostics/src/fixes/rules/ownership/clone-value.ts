import type { Edit } from "../../../compiler/problem";
import { bindingOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { insertAfter, keepOnly, suffix, wrap } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { closest } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import { quoted } from "../../quoted";
import { makeCopyable } from "./copyable-types";
import { isSharedPointer, movesRule, writtenTypeOf } from "./moves";

/** Two places need to own one value. */
export const cloneValue = movesRule("clone-value", (moves, { trees }) => {
  const values = moves.flatMap((move) => (move.kind === "closure" ? [] : move.value));
  const [first] = values;
  if (!first || callTaking(first)?.name.text === "drop") return [];
  const name = quoted(first.text);
  // The compiler names the type of the part that moved, and the whole has to be cloned.
  const literal = first.parent?.type === "base_field_initializer" ? closest(first, "struct_expression") : null;
  const whole = moves[0].kind === "pattern" ? writtenTypeOf(trees, first) : parseType(nameOf(literal));
  const type = whole.text ? whole : moves[0].type;
  if (isSharedPointer(type) && values.every((value) => value.parent?.type !== "field_expression")) {
    const edits = values.flatMap((value) =>
      type.path === type.name ? wrap(value, `${type.name}::clone(&`, ")") : cloned(value),
    );
    const cost = "counts one more owner; the value is not copied";
    return [{ title: `Share ${name} with \`${type.name}::clone\``, cost, price: "free", confidence: "likely", edits }];
  }
  const cloneable = makeCopyable(trees, type, "Clone", first);
  if (!cloneable) return [];
  const [gains] = cloneable.names;
  const title = gains ? `Make \`${gains}\` \`Clone\`, and clone ${name}` : `Clone ${name}`;
  const cost = `copies the ${{ String: "string", Vec: "vector" }[type.name] ?? "value"}`;
  const item = typeDefinition(trees, type.name === "Box" ? (type.parts[0]?.text ?? "") : type.text, first);
  const isList = item && fieldTypesOf(item).some(({ text }) => text.includes(`Box<${nameOf(item)}`));
  const doubt =
    isList && mutOf(bindingOf(first)) ? "a node that is being relinked is copied, with all that follow it" : undefined;
  return [{ title, cost, price: "copy", doubt, edits: [...cloneable.edits, ...values.flatMap(cloned)] }];
});

function cloned(value: SyntaxNode): Edit[] {
  const reference = dereferenced(value);
  return reference ? [...keepOnly(value, reference), insertAfter(value, ".clone()")] : suffix(value, ".clone()");
}
