import { keepOnly } from "../../../syntax/edit-builders";
import { closest, field, labelledNodes } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";

/** A closure's parameter is annotated as a reference, which makes it valid for one call only. */
export const closureAnnotation: FixRule = {
  name: "closure-annotation",
  codes: ["E0521", null],
  propose({ problem, trees }) {
    const site = labelledNodes(
      trees,
      problem,
      /only valid in the closure body|let's call the lifetime of this reference/,
    )[0];
    const parameter = closest(site, "parameter");
    const [name, type] = [field(parameter, "pattern"), field(parameter, "type")];
    if (parameter?.parent?.type !== "closure_parameters" || !name || type?.type !== "reference_type") return [];
    const edits = keepOnly(parameter, name);
    return [
      {
        title: `Let the compiler infer the type of ${quoted(name.text)}`,
        cost: "all calls share one lifetime",
        price: "free",
        edits,
      },
    ];
  },
};
