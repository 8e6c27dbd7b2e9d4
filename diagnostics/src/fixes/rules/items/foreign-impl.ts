import { sourceOf } from "../../../syntax/code-trees";
import { insertBefore } from "../../../syntax/edit-builders";
import { genericsOf, insertItemAfter, membersOf, nameOf, removeWord } from "../../../syntax/members";
import { childOfType, closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** Methods for a type of another crate, which only a trait can add. */
export const foreignImpl: FixRule = {
  name: "foreign-impl",
  codes: ["E0116", "E0390", "E0118"],
  propose({ problem, trees }) {
    const block = closest(nodeAt(trees, problem.span), "impl_item");
    const [type, methods] = [field(block, "type"), membersOf(block)];
    if (!block || !type || methods.some((member) => member.type !== "function_item")) return [];
    const base = /\w+/.exec(type.text.replace(/^[&*](mut |const )?/, ""))?.[0] ?? "Value";
    const trait = `${base.charAt(0).toUpperCase()}${base.slice(1)}Ext`;
    const visibilities = methods.flatMap((method) => childOfType(method, "visibility_modifier") ?? []);
    const signatures = methods.map((method) => {
      const start = childOfType(method, "visibility_modifier")?.nextSibling ?? method;
      const text = sourceOf(method).slice(start.startIndex, field(method, "body")?.startIndex);
      return `\n\t${text.trimEnd().replace(/(?<=\(|, )mut /g, "")};`;
    });
    const generics =
      genericsOf(block).length > 0 && problem.code !== "E0118" ? `<${genericsOf(block).map(nameOf).join(", ")}>` : "";
    const declaration = `${visibilities.length > 0 ? "pub " : ""}trait ${trait}${generics} {${signatures.join("")}${methods.length > 0 ? "\n" : ""}}`;
    return [
      {
        title: `Add the methods through a new trait \`${trait}\``,
        price: "signature",
        cost: "callers must import the trait",
        edits: [
          insertBefore(type, `${trait}${generics} for `),
          ...visibilities.map(removeWord),
          insertItemAfter(block, declaration),
        ],
      },
    ];
  },
};
