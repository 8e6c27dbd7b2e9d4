import type { Edit } from "../../../compiler/problem";
import { bindingNamed, namesIn } from "../../../syntax/bindings";
import { enclosingCall } from "../../../syntax/calls";
import { insertBefore } from "../../../syntax/edit-builders";
import { parametersOf } from "../../../syntax/items";
import { appendToList } from "../../../syntax/members";
import { field, nodeAt } from "../../../syntax/navigation";
import { UNFINISHED } from "../../costs";
import { fixRule } from "../../fix";

/** A call with too few arguments. */
export const missingArguments = fixRule({
  name: "missing-arguments",
  kinds: ["wrong-arguments"],
  propose({ diagnosis: { expected, given, missingIndex: index = given, calleeAt }, node, trees }) {
    const [call, count] = [enclosingCall(node), expected - given];
    if (!call || count < 1) return [];
    const next = call.args[index];
    const put = (values: string[]): Edit[] =>
      next
        ? [insertBefore(next, `${values.join(", ")}, `)]
        : appendToList(field(call.node, "arguments"), values.join(", "));
    const title = `Pass \`todo!()\` for ${count === 1 ? "the missing argument" : `the ${count} missing arguments`}`;
    const scaffold = { title, ...UNFINISHED, edits: put(Array<string>(count).fill("todo!()")) };
    const parameters = parametersOf(nodeAt(trees, calleeAt)?.parent);
    const names = parameters.slice(index, index + count).map((parameter) => field(parameter, "pattern")?.text ?? "");
    const isAtHand = (name: string): boolean =>
      !!bindingNamed(name, node) && !call.args.some((each) => namesIn(each).has(name));
    if (parameters.length !== expected || !names.every(isAtHand)) return [scaffold];
    const cost = "uses the variables that are named like the parameters";
    return [{ title: `Pass \`${names.join("`, `")}\``, price: "behaviour", cost, edits: put(names) }, scaffold];
  },
});
