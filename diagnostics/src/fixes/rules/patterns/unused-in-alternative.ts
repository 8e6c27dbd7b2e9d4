import { namesIn } from "../../../syntax/bindings";
import { replace } from "../../../syntax/edit-builders";
import { closest, field, labelledNodes } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** One alternative of `a | b` binds a name that the arm does not use. */
export const unusedInAlternative: FixRule = {
  name: "unused-in-alternative",
  codes: ["E0408"],
  propose({ problem, trees }) {
    const names = labelledNodes(trees, problem, /variable not in all patterns/);
    const [first] = names;
    const arm = closest(first, "match_arm");
    const users = [field(arm, "value"), field(field(arm, "pattern"), "condition")];
    if (!first || !arm || /^\p{Lu}/u.test(first.text) || users.some((user) => namesIn(user).has(first.text))) return [];
    const edits = names.map((name) => replace(name, name.type === "identifier" ? "_" : `${name.text}: _`));
    return [{ title: `Replace \`${first.text}\` with \`_\``, cost: "nothing uses it", price: "free", edits }];
  },
};
