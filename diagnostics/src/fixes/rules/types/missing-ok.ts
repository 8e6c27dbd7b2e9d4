import { asCall } from "../../../syntax/calls";
import { insertAfter } from "../../../syntax/edit-builders";
import { enclosingFunction, field, partsOf, tailExpressions } from "../../../syntax/navigation";
import { endWith, returnTypeOf } from "../../../syntax/results";
import { FREE } from "../../costs";
import type { Proposal } from "../../fix";
import { mismatchRule } from "./mismatch-rule";

/** A function that returns `Result<(), _>` and ends without saying that all went well. */
export const missingOk = mismatchRule("missing-ok", ({ node, found }) => {
  const callable = enclosingFunction(node);
  const body = field(callable, "body");
  if (!body || found.text !== "()" || !/Result(<\(\)[,>]|$)/.test(returnTypeOf(callable))) return [];
  if (node.type === "return_expression") {
    const doubt = "callers take this way out for a success";
    return [{ title: "Return `Ok(())`", ...FREE, doubt, edits: [insertAfter(node, " Ok(())")] }];
  }
  if (tailExpressions(body).some((tail) => tail.type === "unit_expression")) return [];
  // These give the function's result, and only the `;` after them is wrong.
  const endsInResult = /^(write(ln)?!|Ok|Err)$/.test(asCall(partsOf(body).at(-1)?.firstNamedChild)?.name.text ?? "");
  const ending: Proposal = {
    title: "End with `Ok(())`",
    ...FREE,
    confidence: "likely",
    edits: endWith(body, "Ok(())"),
  };
  return [
    endsInResult ? { ...ending, confidence: "unlikely", doubt: "the last statement's failure is ignored" } : ending,
  ];
});
