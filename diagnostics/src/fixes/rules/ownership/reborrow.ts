import { prefix, suffix } from "../../../syntax/edit-builders";
import { isPlace } from "../../../syntax/places";
import { isMutableReference } from "../../../syntax/type-queries";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { moveRule, writtenTypeOf } from "./moves";

/** A mutable reference moves like any other value, unless it is borrowed anew. */
export const reborrow = moveRule("reborrow", ({ kind, value, type }, { diagnosis, trees }) => {
  if (diagnosis.kind === "borrow-conflict" || kind === "closure" || kind === "loop" || !isPlace(value)) return [];
  const effect = {
    title: `Lend ${quoted(value.text)} on, and keep it`,
    cost: "nothing is copied",
    price: "free",
  } as const;
  if (isMutableReference(type) && kind !== "pattern") return [{ ...effect, edits: prefix(value, "&mut *") }];
  const whole = kind === "pattern" ? writtenTypeOf(trees, value) : type;
  const holdsReference = whole.name === "Option" && whole.parts[0] !== undefined && isMutableReference(whole.parts[0]);
  return holdsReference
    ? [{ ...effect, edits: [...suffix(value, ".as_deref_mut()"), ...mutableAccess(trees, value)] }]
    : [];
});
