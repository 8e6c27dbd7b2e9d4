import { handoversFrom } from "../../../syntax/flows";
import { nameOf } from "../../../syntax/members";
import { closest } from "../../../syntax/navigation";
import { signatureOf } from "../../../syntax/signatures";
import { fixRule } from "../../fix";
import { assigning } from "./search/annotation";
import { described, proposalsFor, type Reannotation } from "./search/reannotations";

/** A closure keeps or returns what it is passed, and the function that calls it promises each argument for one call only. */
export const tieTheCallback = fixRule({
  name: "tie-the-callback",
  kinds: ["lifetime-too-short", "not-general-enough"],
  propose({ node, trees }) {
    const closure = closest(node, "closure_expression");
    const reannotations = handoversFrom(trees, [closure ?? node]).flatMap(({ callee }) => {
      const signature = signatureOf(trees, callee);
      const passed = signature.slots.filter(
        (slot) =>
          slot.role === "callback" &&
          !slot.written &&
          closest(slot.node, "parameters", "function_type")?.type === "parameters",
      );
      const sources = signature.slots.filter((slot) => /header|input/.test(slot.role) && !/\bFn/.test(slot.node.text));
      return (passed.length > 0 ? sources : []).map(({ lifetime }): Reannotation => {
        const title = `Tie what \`${nameOf(callee)}\` passes to the closure to ${described(signature, lifetime)}`;
        return { title, signature, annotation: assigning(passed, lifetime), effect: "loosens" };
      });
    });
    return proposalsFor(trees, reannotations);
  },
});
