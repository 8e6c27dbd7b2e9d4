import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import type { Origin } from "../../diagnosis/types/type-mismatch";
import { quoted, type Scene } from "../scene";
import type { TypeStory } from "../story";
import { contrast, hasType } from "./contrast";
import { expectationOf, returns } from "./expectation";

export function tellTypeMismatch(scene: Scene, diagnosis: DiagnosisOf<"type-mismatch">): TypeStory | undefined {
  const { code } = scene;
  const { mismatches, origins, valueless, semicolonAt } = diagnosis;
  const [{ at }, others] = [mismatches[0], mismatches.length - 1];
  const has = (reason: Origin["reason"]): boolean => origins.some((origin) => origin.reason === reason);
  // One name bound twice in a pattern has two types, neither of which the matched value asks for.
  if (has("earlier-binding") || valueless === "bare-return") return undefined;
  return contrast(scene, mismatches[0], (expected, found) => {
    if (valueless === "no-tail") {
      const actual = semicolonAt
        ? `the \`;\` on line ${code.line(semicolonAt)} discards its last value`
        : "its body ends without a value";
      return { origin: { clause: returns(scene, at, expected), place: at }, actual, remark: null };
    }
    const origin = expectationOf(scene, diagnosis, expected);
    if (valueless === "no-else") return { origin, actual: "an `if` with no `else` gives `()`" };
    const snippet = quoted(code.snippet(at)) === found ? undefined : code.snippet(at);
    const actual = has("matched-value")
      ? `${quoted(snippet, "this one")} is a pattern for ${found}`
      : `${quoted(snippet, "this expression")} ${hasType(found)}`;
    const more =
      others > 1 ? `${others} more arguments have the wrong type too` : "another argument has the wrong type too";
    return { origin, actual, remark: others > 0 && has("callee") ? more : undefined };
  });
}
