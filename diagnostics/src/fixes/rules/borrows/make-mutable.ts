import { bindingNamed, declaredType, rootVariable } from "../../../syntax/bindings";
import { keepOnly } from "../../../syntax/edit-builders";
import { enclosingFunction, field, nodeAt } from "../../../syntax/navigation";
import { addMut } from "../../../syntax/patterns";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "./mutable-access";

/** Something is changed through a binding, a parameter or a reference that does not allow it. */
export const makeMutable: FixRule = {
  name: "make-mutable",
  codes: ["E0384", "E0594", "E0596"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    const place = field(site, "left") ?? (site?.type === "reference_expression" ? field(site, "value") : site);
    if (!place || /captured variable in|in an `(Rc|Arc)`|in an index of|static item/.test(problem.message)) return [];
    if (problem.code === "E0384" || /not declared as mutable/.test(problem.message)) {
      const name =
        /`\*?(\w+)[^`]*`(?: is|, as it is) not declared/.exec(problem.message)?.[1] ?? rootVariable(place)?.text;
      const binding = bindingNamed(name ?? "", place);
      if (!binding || /^ref\b/.test(binding.parent?.text ?? "")) return [];
      // `mut` on a variable that holds `&mut` compiles, but the extra `&mut` was the mistake.
      const isReborrow = site?.type === "reference_expression" && /^&.*\bmut\b/.test(declaredType(binding)?.text ?? "");
      if (name === "self" && !field(enclosingFunction(binding), "return_type")) {
        const cost = "the method consumes the value, so its caller never sees the change";
        return [{ title: "Make `self` mutable", cost, price: "conversion", edits: addMut(binding) }];
      }
      const proposal: Proposal = isReborrow
        ? {
            title: `Pass \`${name}\` on as it is`,
            cost: "it is already a mutable reference",
            price: "free",
            edits: keepOnly(site, place),
          }
        : { title: `Make \`${name}\` mutable`, cost: "no cost at run time", price: "free", edits: addMut(binding) };
      return [{ ...proposal, confidence: "likely" }];
    }
    const { edits, declarations } = new MutableAccess(trees).place(place);
    const [first, ...more] = declarations;
    const name = quoted(rootVariable(place)?.text ?? place.text);
    return [
      {
        title: first ? `Make ${name} a mutable reference in \`${first}\` and its callers` : `Borrow ${name} mutably`,
        cost: first
          ? `changes the declaration of \`${first}\`${more.length > 0 ? ` and ${more.length} more` : ""}`
          : "no other borrow can be alive meanwhile",
        price: first ? "signature" : "free",
        restates: true,
        confidence: "likely",
        edits,
      },
    ];
  },
};
