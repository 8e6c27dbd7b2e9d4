import { callTaking } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { mayLeave } from "../../../syntax/effects";
import { parametersOf } from "../../../syntax/items";
import { closest, field } from "../../../syntax/navigation";
import { isRepeatable } from "../../../syntax/writes";
import { conflictRule } from "./conflicts";

/** A lookup falls back on a closure that borrows the same value, while the first result is still held. */
export const testBeforeFallback = conflictRule("test-before-fallback", ({ access }, { trees }) => {
  const closure = closest(access, "closure_expression");
  const call = callTaking(closure);
  const [first, fallback] = [call?.receiver, field(closure, "body")];
  if (!call || !first || !fallback || !/^(unwrap_)?or_else$/.test(call.name.text) || parametersOf(closure).length > 0)
    return [];
  if (!isRepeatable(trees, first) || mayLeave(fallback)) return [];
  const found = call.name.text === "or_else" ? first.text : `${first.text}.unwrap()`;
  const choice = `if ${first.text}.is_some() { ${found} } else ${fallback.type === "block" ? fallback.text : `{ ${fallback.text} }`}`;
  const edits = [replace(call.node, hasSuffix(call.node) ? `(${choice})` : choice)];
  return [
    {
      title: "Test first, and then borrow on one path",
      cost: "looks the value up twice",
      price: "conversion",
      restates: true,
      edits,
    },
  ];
});
