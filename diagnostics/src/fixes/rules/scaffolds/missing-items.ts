import { escapePattern } from "../../../syntax/items";
import { appendMembers, genericsOf, membersOf, nameOf, traitImplementedBy } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { UNFINISHED } from "./unfinished";

/** An `impl` that lacks some of its trait's items. */
export const missingItems: FixRule = {
  name: "missing-items",
  codes: ["E0046"],
  propose({ problem, trees }) {
    const block = closest(nodeAt(trees, problem.span), "impl_item");
    const body = field(block, "body");
    if (!body) return [];
    const trait = traitImplementedBy(trees, block);
    // The compiler's text has the trait's type arguments filled in; the user's has the parameters' names.
    const declared = genericsOf(trait).length === 0 ? membersOf(trait) : [];
    const offered = [
      ...problem.notes.flatMap(({ message }) => quotedIn(message)),
      ...problem.suggestions.flatMap(({ edits }) => edits.map(({ text }) => text.trim())),
    ];
    const names = quotedIn(problem.message);
    const items = names.flatMap((name) => {
      const own = declared.find((member) => nameOf(member) === name);
      const text =
        own?.text ?? offered.find((line) => new RegExp(`\\b(fn|type|const) ${escapePattern(name)}\\b`).test(line));
      return text ? [stub(text, name)] : [];
    });
    if (items.length < names.length) return [];
    const title =
      names.length === 1 ? `Add a stub for \`${names[0]}\`` : `Add stubs for the ${names.length} missing items`;
    return [{ title, ...UNFINISHED, edits: appendMembers(body, items) }];
  },
};

function stub(declaration: string, name: string): string {
  if (declaration.startsWith("type ")) return `type ${name} = ();`;
  if (/^const \w+:/.test(declaration)) return `${declaration.split(/ =|;$/)[0]} = todo!();`;
  return `${declaration.replace(/;$| \{ todo!\(\) \}$/, "")} {\n\ttodo!()\n}`;
}
