import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { closest, field, labelledNodes } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { FREE } from "./costs";

/** A closure whose parameters are not those that its bound asks for. */
export const closureSignature: FixRule = {
  name: "closure-signature",
  codes: ["E0631", "E0593"],
  propose({ problem, trees }) {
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
