import type { Edit } from "../../../compiler/problem";
import { callTaking } from "../../../syntax/calls";
import { insertAfter, keepOnly, suffix, wrap } from "../../../syntax/edit-builders";
import { nameOf } from "../../../syntax/members";
import { closest } from "../../../syntax/navigation";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { makeCopyable } from "./copyable-types";
import { MOVE_CODES, movedType, movesOf, sharedPointer, writtenTypeOf } from "./moves";

/** Two places need to own one value. */
export const cloneValue: FixRule = {
  name: "clone-value",
  codes: MOVE_CODES,
  propose(context) {
    const moves = movesOf(context);
    const values = moves.flatMap((move) => (move.kind === "closure" ? [] : [move.value]));
    const first = values[0];
    if (!first || callTaking(first)?.name.text === "drop") return [];
    const name = quoted(first.text);
    // The compiler names the type of the part that moved, and the whole has to be cloned.
    const literal = first.parent?.type === "base_field_initializer" ? closest(first, "struct_expression") : null;
    const whole = moves[0]?.kind === "pattern" ? writtenTypeOf(context.trees, first) : nameOf(literal);
    const type = whole || movedType(context);
    const pointer = sharedPointer(type);
    if (pointer && values.every((value) => value.parent?.type !== "field_expression")) {
      const edits = values.flatMap((value) =>
        type.startsWith("std::") ? cloned(value) : wrap(value, `${pointer}::clone(&`, ")"),
      );
      return [
        {
          title: `Share ${name} with \`${pointer}::clone\``,
          cost: "counts one more owner; the value is not copied",
          price: "free",
          confidence: "likely",
          edits,
        },
      ];
    }
    const cloneable = makeCopyable(context.trees, type, "Clone", first);
    if (!cloneable) return [];
    const gains = cloneable.names[0];
    return [
      {
        title: gains ? `Make \`${gains}\` \`Clone\`, and clone ${name}` : `Clone ${name}`,
        cost: `copies the ${/^String$/.test(type) ? "string" : /^Vec</.test(type) ? "vector" : "value"}`,
        price: "copy",
        edits: [...cloneable.edits, ...values.flatMap(cloned)],
      },
    ];
  },
};

function cloned(value: SyntaxNode): Edit[] {
  const reference = dereferenced(value);
  return reference ? [...keepOnly(value, reference), insertAfter(value, ".clone()")] : suffix(value, ".clone()");
}
