import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { bindingNamed, declaredType, usesOf } from "../../../syntax/bindings";
import { addImport, wrap } from "../../../syntax/edit-builders";
import { ancestors, distinctNodes } from "../../../syntax/navigation";
import { initialValue, mutOf } from "../../../syntax/patterns";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { addMove, isSpawned, ownValueFor } from "./closure-captures";

/** Several threads each take the one value that they were meant to share: a lock, an atomic, or one that they only read. */
export const shareWithArc = fixRule({
  name: "share-with-arc",
  kinds: ["use-after-move", "closure-outlives"],
  propose({ diagnosis, node }) {
    const variable = bindingNamed(variableIn(diagnosis.name), node);
    const value = initialValue(variable);
    if (!variable || !value || mutOf(variable) || /^(Arc|Rc)::|^&/.test(value.text)) return [];
    const isForSharing = /^(\w+::)*(Mutex|RwLock|Atomic\w+)::new\(/.test(value.text);
    const closures = distinctNodes(usesOf(variable).map((use) => ancestors(use).findLast(isSpawned)));
    if (closures.length === 0) return [];
    const type = declaredType(variable);
    const edits = [
      ...addImport(value, "std::sync::Arc"),
      ...(type ? wrap(type, "Arc<", ">") : []),
      ...wrap(value, "Arc::new(", ")"),
      ...closures.flatMap((each) => [
        ...ownValueFor(each, variable, `Arc::clone(&${variable.text})`),
        ...addMove(each),
      ]),
    ];
    const effect = isForSharing
      ? ({ price: "conversion" } as const)
      : ({ price: "copy", confidence: "unlikely" } as const);
    const title = `Share ${quoted(variable.text)} between the threads with \`Arc\``;
    return [{ title, cost: "puts the value on the heap and counts its owners", ...effect, restates: true, edits }];
  },
});
