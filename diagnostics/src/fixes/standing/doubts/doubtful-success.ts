import { asCall } from "../../../syntax/calls";
import { closest } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { Doubt } from "../revision";

/** A value is wrapped as a success, and may as well stand for a failure. */
export const doubtfulSuccess: Doubt = (revision) => {
  const diagnosis = revision.cause?.diagnosis;
  if (diagnosis?.kind !== "type-mismatch") return undefined;
  const [value, error] = diagnosis.mismatches[0].expected.parts;
  for (const wrapper of revision.addedNodes(/^(Ok|Some)$/)) {
    const inner = asCall(closest(wrapper, "call_expression"))?.args[0];
    const isMessage =
      wrapper.text === "Ok" && value?.text === error?.text && /^(format!|String::from\("|")/.test(inner?.text ?? "");
    const isEarly = closest(wrapper, "return_expression", "else_clause", "match_arm") !== null;
    if (inner && (inner.text === "-1" || (isMessage && isEarly))) return `${quoted(inner)} may stand for a failure`;
  }
  return undefined;
};
