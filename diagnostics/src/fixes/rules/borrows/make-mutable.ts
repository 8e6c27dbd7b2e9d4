import { bindingNamed, declaredType } from "../../../syntax/bindings";
import { keepOnly } from "../../../syntax/edit-builders";
import { enclosingFunction, field } from "../../../syntax/navigation";
import { addMut } from "../../../syntax/patterns";
import { fixRule } from "../../fix";

/** A variable that is changed is not declared `mut`. */
export const makeMutable = fixRule({
  name: "make-mutable",
  kinds: ["not-mutable"],
  propose({ diagnosis: { variable }, node }) {
    const binding = bindingNamed(variable, node);
    if (!binding || /^ref\b/.test(binding.parent?.text ?? "")) return [];
    const lent = node.type === "reference_expression" ? field(node, "value") : null;
    // `mut` on a variable that holds `&mut` compiles, but the extra `&mut` was the mistake.
    if (lent && /^&.*\bmut\b/.test(declaredType(binding)?.text ?? "")) {
      const [title, cost] = [`Pass \`${variable}\` on as it is`, "it is already a mutable reference"];
      return [{ title, cost, price: "free", confidence: "likely", edits: keepOnly(node, lent) }];
    }
    const [title, edits] = [`Make \`${variable}\` mutable`, addMut(binding)];
    if (variable === "self" && !field(enclosingFunction(binding), "return_type")) {
      return [
        {
          title,
          cost: "the method consumes the value, so its caller never sees the change",
          price: "conversion",
          edits,
        },
      ];
    }
    return [{ title, cost: "no cost at run time", price: "free", confidence: "likely", edits }];
  },
});
