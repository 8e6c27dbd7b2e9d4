import { parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { parametersOf } from "../../../syntax/items";
import { genericsOf, nameOf } from "../../../syntax/members";
import {
  childOfType,
  closest,
  contains,
  descendants,
  enclosingFunction,
  field,
  partsOf,
  type MaybeNode,
} from "../../../syntax/navigation";
import { addMut } from "../../../syntax/patterns";
import { fixRule, type Proposal } from "../../fix";

/** A bound asks for `Fn`, `FnMut` or `FnOnce` where the closure, or the way it is called, needs another. */
export const closureKind = fixRule({
  name: "closure-kind",
  kinds: ["use-after-move", "closure-exceeds-bound"],
  propose({ diagnosis, trees }) {
    if (diagnosis.kind === "use-after-move") {
      return ["Fn", "FnMut"].flatMap((kind) => changeKind(trees.nodeAt(diagnosis.onceBoundAt), kind));
    }
    const closure = closest(trees.nodeAt(diagnosis.closureAt), "closure_expression");
    const taking = parametersTaking(trees, closure).map((parameter) => boundOf(field(parameter, "type")));
    const types = taking.length > 0 ? taking : [field(enclosingFunction(closure), "return_type")];
    const needed = diagnosis.deed === "move" ? "FnOnce" : "FnMut";
    return [trees.nodeAt(diagnosis.boundAt), ...types].flatMap((type) => changeKind(type, needed));
  },
});

/** The type itself, or the bounds of the type parameter that it names. */
function boundOf(type: MaybeNode): MaybeNode {
  if (type?.type !== "type_identifier") return type;
  const callable = enclosingFunction(type);
  const declarations = [...genericsOf(callable), ...partsOf(childOfType(callable, "where_clause"))];
  return declarations.find((each) => each.firstNamedChild?.text === type.text && /\bFn/.test(each.text));
}

function changeKind(bound: MaybeNode, kind: string): Proposal[] {
  const trait = descendants(bound, "type_identifier").find((name) => /^Fn(Mut|Once)?$/.test(name.text));
  const callable = enclosingFunction(trait);
  if (!trait || !callable || trait.text === kind) return [];
  const holders = parametersOf(callable)
    .filter((parameter) => kind === "FnMut" && contains(boundOf(field(parameter, "type")), trait))
    .flatMap((parameter) => field(parameter, "pattern") ?? []);
  const title = `Change \`${trait.text}\` to \`${kind}\` in \`${nameOf(callable)}\``;
  const cost = "changes which closures fit, and how they can be called";
  return [{ title, cost, price: "signature", edits: [replace(trait, kind), ...holders.flatMap(addMut)] }];
}
