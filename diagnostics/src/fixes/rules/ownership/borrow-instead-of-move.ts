import { usesOf } from "../../../syntax/bindings";
import { callTaking, parametersTaking } from "../../../syntax/calls";
import { insertBefore, prefix } from "../../../syntax/edit-builders";
import { descendants, enclosingFunction, field, isField } from "../../../syntax/navigation";
import { mutOf, removeMut } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "../borrows/mutable-access";
import { borrowed, MOVE_CODES, movedType, movesOf, sharedPointer } from "./moves";

/** Calls that keep their argument, or exist to end it; a reference would change what they mean. */
const KEEPS = /^(drop|forget|push\w*|insert|send|new|vec!|\p{Lu}\w*)$/u;

/** A `let` or a call moves a value that it only needs to look at. */
export const borrowInsteadOfMove: FixRule = {
  name: "borrow-instead-of-move",
  codes: MOVE_CODES,
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      if (move.kind !== "value" || sharedPointer(movedType(context))) return [];
      const { value } = move;
      const statement = value.parent?.type === "let_declaration" && isField(value, "value") ? value.parent : null;
      const call = callTaking(value);
      if (!statement && (!call || KEEPS.test(call.name.text) || takesConcreteType(context.trees, value))) return [];
      const type = field(statement, "type");
      const name = field(statement, "pattern");
      const steps = usesOf(name).flatMap((use) =>
        use.parent?.type === "assignment_expression" && isField(use, "left") ? (field(use.parent, "right") ?? []) : [],
      );
      if (name && mutOf(name) && steps.length === 0) {
        // A changed element or field is usually meant to change in place; a changed variable is meant as a copy.
        if (value.type === "identifier") return [];
        const mutable = new MutableAccess(context.trees).place(value).edits;
        const edits = [
          ...removeMut(name),
          ...(type ? [insertBefore(type, "&mut ")] : []),
          ...prefix(value, "&mut "),
          ...mutable,
        ];
        return [
          {
            title: `Borrow ${quoted(value.text)} mutably`,
            cost: "changes reach the original",
            price: "copy",
            confidence: "unlikely",
            edits,
          },
        ];
      }
      const edits = [
        ...(type ? [insertBefore(type, "&")] : []),
        ...[value, ...steps].flatMap((each) => borrowed(each)),
      ];
      return [
        { title: `Borrow ${quoted(value.text)} instead of moving it`, cost: "nothing is copied", price: "free", edits },
      ];
    }),
};

function takesConcreteType(trees: SyntaxTrees, argument: SyntaxNode): boolean {
  return parametersTaking(trees, argument).some((parameter) => {
    const type = field(parameter, "type");
    const generics = descendants(field(enclosingFunction(parameter), "type_parameters"), "type_identifier");
    return type?.type !== "abstract_type" && !generics.some((generic) => generic.text === type?.text);
  });
}
