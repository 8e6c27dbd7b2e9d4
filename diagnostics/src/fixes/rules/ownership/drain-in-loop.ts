import { bindingOf, declarationOf, declaredType, variableOf } from "../../../syntax/bindings";
import { callChain, callTaking } from "../../../syntax/calls";
import { keepOnly, replace } from "../../../syntax/edit-builders";
import { nameOf } from "../../../syntax/members";
import { closest, enclosingFunction } from "../../../syntax/navigation";
import { iterationOf } from "../../../syntax/patterns";
import { quoted } from "../../quoted";
import { moveRule } from "./moves";

/** A loop over `&mut items` consumes a part of each item, as when it joins their threads. */
export const drainInLoop = moveRule("drain-in-loop", (move, { diagnosis }) => {
  const declaration = declarationOf(variableOf(move.value));
  // The items may also come to a closure, as in `threads.iter().map(|thread| ..)`.
  const lending = callChain(callTaking(closest(declaration, "closure_parameters")?.parent)?.receiver).find(({ name }) =>
    /^iter(_mut)?$/.test(name.text),
  );
  const { source, collection } = lending
    ? { source: lending.node, collection: lending.receiver }
    : iterationOf(declaration);
  if (
    diagnosis.kind !== "move-out" ||
    !source ||
    !collection ||
    callChain(source).length > callChain(collection).length + 1
  )
    return [];
  const name = quoted(collection.text);
  if (collection.type === "identifier" && declaredType(bindingOf(collection))?.type !== "reference_type") {
    const edits = lending ? [replace(lending.name, "into_iter")] : keepOnly(source, collection);
    return [{ title: `Let the loop consume ${name}`, cost: `${name} is gone afterwards`, price: "free", edits }];
  }
  if (!/\bmut\b|_mut\(/.test(source.text + declarationOf(variableOf(collection))?.text)) return [];
  const price = nameOf(enclosingFunction(source)) === "drop" ? "free" : "behaviour";
  const edits = [replace(source, `${collection.text}.drain(..)`)];
  return [{ title: `Drain ${name} in the loop`, cost: `${name} is empty afterwards`, price, edits }];
});
