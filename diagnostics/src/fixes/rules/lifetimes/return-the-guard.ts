import { freshName, rootVariable, variableOf } from "../../../syntax/bindings";
import { callersOf } from "../../../syntax/calls";
import { addImport, hasSuffix, replace, textWith } from "../../../syntax/edit-builders";
import { callsIn } from "../../../syntax/effects";
import { childOfType, enclosingFunction, field, returnedExpressions, same } from "../../../syntax/navigation";
import { holdingDeclaration, initialValue } from "../../../syntax/patterns";
import { fixRule } from "../../fix";

/** A function returns a reference into a `RefCell`, which is valid only while its guard lives. */
export const returnTheGuard = fixRule({
  name: "return-the-guard",
  kinds: ["returns-local"],
  propose({ node, trees }) {
    const callable = enclosingFunction(node);
    const type = field(callable, "return_type");
    const [result, another] = returnedExpressions(callable);
    const local = initialValue(variableOf(result));
    const guard = callsIn(local ?? result).find(
      ({ name, args }) => /^borrow(_mut)?$/.test(name.text) && args.length === 0,
    );
    if (
      !callable ||
      type?.type !== "reference_type" ||
      !result ||
      another ||
      !guard ||
      (local && !same(local, guard.node))
    )
      return [];
    const wrapper = guard.name.text === "borrow" ? "Ref" : "RefMut";
    const source = (local && rootVariable(result)) || guard.node;
    const name = local ? source.text : freshName("value", result);
    const view = textWith(result, [replace(source, name)]);
    const isWhole =
      new RegExp(`^&(mut )?\\*?${name}$`).test(view) && !/^(str|\[)/.test(field(type, "type")?.text ?? "");
    const mapped = /^&(mut )?\*?\w+$/.test(view) ? `${view.replace("*", "")}[..]` : view;
    const edits = [
      ...addImport(callable, `std::cell::${wrapper}`),
      replace(type, `${wrapper}<${childOfType(type, "lifetime")?.text ?? "'_"}, ${field(type, "type")?.text}>`),
      replace(result, isWhole ? source.text : `${wrapper}::map(${source.text}, |${name}| ${mapped})`),
    ];
    const isKept = callersOf(trees, callable).some((call) => holdingDeclaration(call.node) && !hasSuffix(call.node));
    const doubt = isKept
      ? "a caller keeps the result, and with it the cell borrowed, to the end of its block"
      : undefined;
    const cost = "the cell stays borrowed for as long as the result lives";
    return [
      {
        title: `Return a \`${wrapper}\` that keeps the cell borrowed`,
        cost,
        price: "signature",
        restates: true,
        doubt,
        edits,
      },
    ];
  },
});
