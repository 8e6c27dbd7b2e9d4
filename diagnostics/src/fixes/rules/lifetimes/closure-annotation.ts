import { keepOnly } from "../../../syntax/edit-builders";
import { closest, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";

/** A closure's parameter is annotated as a reference, which makes it valid for one call only. */
export const closureAnnotation = fixRule({
  name: "closure-annotation",
  kinds: ["lifetime-too-short"],
  propose({ diagnosis: { escaping, demand }, trees }) {
    const parameter = closest(trees.nodeAt(escaping?.place ?? demand?.short.origin?.place), "parameter");
    const [name, type] = [field(parameter, "pattern"), field(parameter, "type")];
    if (parameter?.parent?.type !== "closure_parameters" || !name || type?.type !== "reference_type") return [];
    const title = `Let the compiler infer the type of ${quoted(name.text)}`;
    return [
      { title, cost: "all calls share one lifetime", price: "free", restates: true, edits: keepOnly(parameter, name) },
    ];
  },
});
