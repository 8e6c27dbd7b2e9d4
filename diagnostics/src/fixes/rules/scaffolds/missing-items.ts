import { appendMembers, genericsOf, memberNamed, traitImplementedBy } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { UNFINISHED } from "../../costs";
import { fixRule } from "../../fix";

/** An `impl` that lacks some of its trait's items. */
export const missingItems = fixRule({
  name: "missing-items",
  kinds: ["missing-trait-items"],
  propose({ diagnosis: { items }, node, trees }) {
    const block = closest(node, "impl_item");
    const [body, trait] = [field(block, "body"), traitImplementedBy(trees, block)];
    const stubs = items.flatMap(({ name, declaration }) => {
      // The compiler's text has the trait's type arguments filled in; the user's has the parameters' names.
      const text = (genericsOf(trait).length === 0 ? memberNamed(trait, name)?.text : undefined) ?? declaration;
      return text ? [stub(text.replace(/;$/, ""), name)] : [];
    });
    if (!body || stubs.length < items.length) return [];
    const title =
      items.length === 1 ? `Add a stub for \`${items[0]?.name}\`` : `Add stubs for the ${items.length} missing items`;
    return [{ title, ...UNFINISHED, edits: appendMembers(body, stubs) }];
  },
});

function stub(declaration: string, name: string): string {
  if (declaration.startsWith("type ")) return `type ${name} = ();`;
  return /^const \w+:/.test(declaration) ? `${declaration} = todo!();` : `${declaration} {\n\ttodo!()\n}`;
}
