import type { Edit } from "../../../compiler/problem";
import { bindingNamed, namesIn } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { insertAfter, insertBefore, replace } from "../../../syntax/edit-builders";
import { FUNCTION_ITEMS, itemsNamed, parametersOf } from "../../../syntax/items";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { UNFINISHED } from "./unfinished";

/** A call with too few arguments. */
export const missingArguments: FixRule = {
  name: "missing-arguments",
  codes: ["E0061", "E0057", "E0060"],
  propose({ problem, trees }) {
    const call = asCall(closest(nodeAt(trees, problem.span), "call_expression"));
    const list = field(call?.node, "arguments");
    const wanted = Number(/takes (?:at least )?(\d+) argument/.exec(problem.message)?.[1]);
    if (!call || !list || !(wanted > call.args.length)) return [];
    const positions = [...problem.labels, ...problem.notes.flatMap(({ labels }) => labels)].flatMap(
      ({ text }) => /^argument #(\d+)/.exec(text)?.[1] ?? [],
    );
    const index = positions.length === 1 ? Number(positions[0]) - 1 : call.args.length;
    const count = wanted - call.args.length;
    const put = (values: string[]): Edit[] => {
      const [next, last] = [call.args[index], call.args.at(-1)];
      if (next) return [insertBefore(next, `${values.join(", ")}, `)];
      return [last ? insertAfter(last, `, ${values.join(", ")}`) : replace(list, `(${values.join(", ")})`)];
    };
    const scaffold = {
      title: `Pass \`todo!()\` for ${count === 1 ? "the missing argument" : `the ${count} missing arguments`}`,
      ...UNFINISHED,
      edits: put(Array<string>(count).fill("todo!()")),
    };
    const callee = itemsNamed(trees, call.name.text, FUNCTION_ITEMS, call.node).find(
      (item) => parametersOf(item).length === wanted,
    );
    const names = parametersOf(callee)
      .slice(index, index + count)
      .map((parameter) => field(parameter, "pattern")?.text ?? "");
    if (
      !callee ||
      !names.every((name) => bindingNamed(name, call.node) && !call.args.some((given) => namesIn(given).has(name)))
    )
      return [scaffold];
    return [
      {
        title: `Pass \`${names.join("`, `")}\``,
        price: "behaviour",
        cost: "uses the variables that are named like the parameters",
        edits: put(names),
      },
      scaffold,
    ];
  },
};
