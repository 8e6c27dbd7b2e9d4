import { parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { parametersOf } from "../../../syntax/items";
import {
  childOfType,
  closest,
  contains,
  descendants,
  enclosingFunction,
  field,
  labelledNodes,
  partsOf,
  type MaybeNode,
} from "../../../syntax/navigation";
import { addMut } from "../../../syntax/patterns";
import type { FixRule, Proposal } from "../../fix";

/** A bound asks for `Fn`, `FnMut` or `FnOnce` where the closure, or the way it is called, needs another. */
export const closureKind: FixRule = {
  name: "closure-kind",
  codes: ["E0382", "E0507", "E0525", "E0594", "E0596"],
  propose(context) {
    const { problem, trees } = context;
    if (problem.code === "E0382") {
      const bound = labelledNodes(trees, problem, /is made to be an `FnOnce` closure/)[0];
      return ["Fn", "FnMut"].flatMap((kind) => changeKind(bound, kind));
    }
    if (!/captured variable in an? `Fn|only implements `Fn/.test(problem.message)) return [];
    const needed = problem.code === "E0507" || /only implements `FnOnce`/.test(problem.message) ? "FnOnce" : "FnMut";
    const closures = labelledNodes(trees, problem, /in this closure|captured by this|this closure implements/).map(
      (node) => closest(node, "closure_expression"),
    );
    const passed = labelledNodes(trees, problem, /required by a bound|required by this bound/);
    const types = closures.flatMap((closure) => {
      const taking = parametersTaking(trees, closure).map((parameter) => boundOf(field(parameter, "type")));
      return taking.length > 0 ? taking : [field(enclosingFunction(closure), "return_type")];
    });
    return [...passed, ...types].flatMap((type) => changeKind(type, needed));
  },
};

/** The type itself, or the bounds of the type parameter that it names. */
function boundOf(type: MaybeNode): MaybeNode {
  if (type?.type !== "type_identifier") return type;
  const callable = enclosingFunction(type);
  const declarations = [
    ...partsOf(field(callable, "type_parameters")),
    ...partsOf(childOfType(callable, "where_clause")),
  ];
  return declarations.find((each) => each.firstNamedChild?.text === type.text && /\bFn/.test(each.text));
}

function changeKind(bound: MaybeNode, kind: string): Proposal[] {
  const trait = descendants(bound, "type_identifier").find((name) => /^Fn(Mut|Once)?$/.test(name.text));
  const callable = enclosingFunction(trait);
  if (!trait || !callable || trait.text === kind) return [];
  const holders = parametersOf(callable)
    .filter((parameter) => kind === "FnMut" && contains(boundOf(field(parameter, "type")), trait))
    .flatMap((parameter) => field(parameter, "pattern") ?? []);
  return [
    {
      title: `Change \`${trait.text}\` to \`${kind}\` in \`${field(callable, "name")?.text}\``,
      cost: "changes which closures fit, and how they can be called",
      price: "signature",
      edits: [replace(trait, kind), ...holders.flatMap(addMut)],
    },
  ];
}
