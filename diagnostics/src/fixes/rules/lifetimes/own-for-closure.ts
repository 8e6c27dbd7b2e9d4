import { bindingNamed, declaredType, namesIn } from "../../../syntax/bindings";
import { descendants, labelledNodes } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { addMove, ownValueFor } from "../ownership/closure-captures";

/** A reference is handed to a thread or a stored closure, which may outlive what it points to. */
export const ownForClosure: FixRule = {
  name: "own-for-closure",
  codes: ["E0521", "E0597", null],
  propose({ problem, trees }) {
    const demand = labelledNodes(trees, problem, /(must outlive|is borrowed for) `'static`/)[0];
    const closure = descendants(demand, "closure_expression", "async_block")[0];
    if (!closure) return [];
    const references = [...namesIn(closure)]
      .flatMap((name) => bindingNamed(name, closure) ?? [])
      .filter((variable) =>
        /^&(?!'static|('\w+ )?mut\b)/.test((declaredType(variable) ?? initialValue(variable))?.text ?? ""),
      );
    const edits = references.flatMap((variable) => ownValueFor(closure, variable, `${variable.text}.to_owned()`));
    if (!references[0] || edits.length === 0) return [];
    return [
      {
        title: `Give the closure its own copy of ${quoted(references[0].text)}`,
        cost: "copies the value",
        price: "copy",
        edits: [...edits, ...addMove(closure)],
      },
    ];
  },
};
