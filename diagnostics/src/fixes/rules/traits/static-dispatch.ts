import { replace } from "../../../syntax/edit-builders";
import { closest, descendants, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** A trait that cannot be an object can still be a parameter's bound. */
export const staticDispatch = fixRule({
  name: "static-dispatch",
  kinds: ["not-dyn-compatible"],
  propose({ node }) {
    const object = closest(node, "dynamic_type") ?? descendants(node, "dynamic_type")[0];
    if (!object?.firstChild || !closest(object, "parameter")) return [];
    const title = `Take \`impl ${field(object, "trait")?.text}\``;
    return [
      { title, price: "signature", cost: "the function becomes generic", edits: [replace(object.firstChild, "impl")] },
    ];
  },
});
