import { borrowsAtFault } from "../../../diagnosis/suspects";
import { wrap } from "../../../syntax/edit-builders";
import { handoversFrom } from "../../../syntax/flows";
import { ownerOf } from "../../../syntax/items";
import { lifetimesOf } from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import { closest, contains, descendants, distinctNodes, enclosingFunction, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";

/** In `&mut dyn Trait` the object gets the reference's lifetime, and behind `&mut` a longer one cannot shrink to that. */
export const boundTheObject = fixRule({
  name: "bound-the-object",
  kinds: ["lifetime-too-short", "borrow-conflict", "dropped-while-borrowed"],
  propose({ diagnosis, node, trees }) {
    const callees = handoversFrom(trees, borrowsAtFault(trees, diagnosis)).map(({ callee }) => callee);
    return distinctNodes([enclosingFunction(node), ...callees]).flatMap((callable) => {
      const [inputs, result] = [field(callable, "parameters"), field(callable, "return_type")];
      const isNested = (object: SyntaxNode): boolean =>
        closest(object, "type_arguments", "parameter", "function_item")?.type === "type_arguments";
      const objects = [inputs, result]
        .flatMap((part) => descendants(part, "dynamic_type"))
        .filter((object) => object.parent?.type === "reference_type" && isNested(object));
      const longer = [...lifetimesOf(ownerOf(callable)), "'static"];
      return objects.flatMap((object) =>
        (contains(result, object) ? longer : ["'_"]).map((lifetime): Proposal => ({
          title: `Give ${quoted(object.text)} the bound \`${lifetime}\` in \`${nameOf(callable)}\``,
          cost: "the object's lifetime no longer follows the reference's",
          price: "signature",
          confidence: "unlikely",
          edits: wrap(object, "(", ` + ${lifetime})`),
        })),
      );
    });
  },
});
