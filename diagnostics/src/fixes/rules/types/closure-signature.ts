import type { Problem } from "../../../compiler/problem";
import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { callTaking, parametersTaking } from "../../../syntax/calls";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import {
  childOfType,
  closest,
  distinctNodes,
  enclosingFunction,
  field,
  labelledNodes,
} from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { CHANGES_SIGNATURE, FREE } from "./costs";

/** A closure whose parameters are not those that its bound asks for, or that captures where only a function will do. */
export const closureSignature: FixRule = {
  name: "closure-signature",
  codes: ["E0631", "E0593", "E0308"],
  propose({ problem, trees }) {
    if (problem.code === "E0308") return acceptClosures(problem, trees);
    const marked = labelledNodes(trees, problem, /^found signature defined here|^takes \d+/);
    const list = field(marked.map((node) => closest(node, "closure_expression"))[0], "parameters");
    if (!list) return [];
    const parameters = list.children.filter((child) => child.type !== "|" && child.type !== ",");
    if (problem.code === "E0631") {
      const edits = parameters.flatMap((parameter) => {
        const pattern = field(parameter, "pattern");
        return pattern && parameter.type === "parameter"
          ? [replaceRange(list, pattern.endIndex, parameter.endIndex, "")]
          : [];
      });
      return [{ title: "Let the compiler infer the closure's parameter types", ...FREE, edits }];
    }
    const wanted = Number(/is expected to take (\d+) arguments?,/.exec(problem.message)?.[1]);
    const isUsed = (parameter: SyntaxNode): boolean => namesBoundBy(parameter).some((name) => usesOf(name).length > 0);
    if (Number.isNaN(wanted) || parameters.slice(wanted).some(isUsed)) return [];
    const kept = Array.from({ length: wanted }, (_, index) => parameters[index]?.text ?? "_");
    return [
      {
        title: `Take ${wanted} ${wanted === 1 ? "argument" : "arguments"} in the closure`,
        ...FREE,
        edits: [replace(list, `|${kept.join(", ")}|`)],
      },
    ];
  },
};

function acceptClosures(problem: Problem, trees: SyntaxTrees): Proposal[] {
  return labelledNodes(trees, problem, /^expected fn pointer, found closure/).flatMap((closure) => {
    const written = callTaking(closure)
      ? parametersTaking(trees, closure).map((parameter) => field(parameter, "type"))
      : [field(enclosingFunction(closure), "return_type")];
    return distinctNodes(written.map((type) => childOfType(type, "fn"))).map((keyword) => ({
      title: "Allow any closure, with `impl Fn`",
      ...CHANGES_SIGNATURE,
      edits: [replace(keyword, "impl Fn")],
    }));
  });
}
