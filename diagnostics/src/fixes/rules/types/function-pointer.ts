import { callTaking, parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { childOfType, distinctNodes, enclosingFunction, field } from "../../../syntax/navigation";
import { CHANGES_SIGNATURE } from "../../costs";
import { mismatchRule } from "./mismatch-rule";

/** A closure that captures something, where the signature allows only a function. */
export const functionPointer = mismatchRule("function-pointer", ({ node, expected, found }, { trees }) => {
  if (expected.form !== "function" || found.form !== "anonymous") return [];
  const written = callTaking(node)
    ? parametersTaking(trees, node).map((parameter) => field(parameter, "type"))
    : [field(enclosingFunction(node), "return_type")];
  return distinctNodes(written.map((type) => childOfType(type, "fn"))).map((keyword) => ({
    title: "Allow any closure, with `impl Fn`",
    ...CHANGES_SIGNATURE,
    edits: [replace(keyword, "impl Fn")],
  }));
});
