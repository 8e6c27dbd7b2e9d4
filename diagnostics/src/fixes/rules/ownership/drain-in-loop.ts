import { bindingOf, declarationOf, declaredType, variableOf } from "../../../syntax/bindings";
import { keepOnly, replace } from "../../../syntax/edit-builders";
import { nameOf } from "../../../syntax/members";
import { enclosingFunction } from "../../../syntax/navigation";
import { iterationOf } from "../../../syntax/patterns";
import { quoted } from "../../quoted";
import { moveRule } from "./moves";

/** A loop over `&mut items` consumes a part of each item, as when it joins their threads. */
export const drainInLoop = moveRule("drain-in-loop", (move, { diagnosis }) => {
  const loop = declarationOf(variableOf(move.value));
  if (diagnosis.kind !== "move-out" || loop?.type !== "for_expression") return [];
  const { source, collection } = iterationOf(loop);
  if (!source || !collection) return [];
  const name = quoted(collection.text);
  if (collection.type === "identifier" && declaredType(bindingOf(collection))?.type !== "reference_type") {
    const edits = keepOnly(source, collection);
    return [{ title: `Let the loop consume ${name}`, cost: `${name} is gone afterwards`, price: "free", edits }];
  }
  if (!/\bmut\b|_mut\(/.test(source.text)) return [];
  const price = nameOf(enclosingFunction(source)) === "drop" ? "free" : "behaviour";
  const edits = [replace(source, `${collection.text}.drain(..)`)];
  return [{ title: `Drain ${name} in the loop`, cost: `${name} is empty afterwards`, price, edits }];
});
