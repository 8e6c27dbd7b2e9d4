import { bindingNamed, namesIn } from "../../../syntax/bindings";
import { replace } from "../../../syntax/edit-builders";
import { closest, distinctNodes, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** One alternative of `a | b` binds a name that the arm does not use. */
export const unusedInAlternative = fixRule({
  name: "unused-in-alternative",
  kinds: ["uneven-alternatives"],
  propose({ diagnosis, trees }) {
    const names = distinctNodes(diagnosis.boundAt.map((place) => trees.nodeAt(place)));
    const [first] = names;
    const arm = closest(first, "match_arm");
    const users = [field(arm, "value"), field(field(arm, "pattern"), "condition")];
    if (!first || !arm || /^\p{Lu}/u.test(first.text) || users.some((user) => namesIn(user).has(first.text))) return [];
    const edits = names.map((name) => replace(name, name.type === "identifier" ? "_" : `${name.text}: _`));
    const mayCompare = first.parent?.type === "or_pattern" || bindingNamed(first.text, arm);
    const doubt = mayCompare ? `\`_\` matches every value, and not just \`${first.text}\`` : undefined;
    return [
      { title: `Replace \`${first.text}\` with \`_\``, cost: "the arm does not use it", price: "free", doubt, edits },
    ];
  },
});
