import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { descendants, enclosingFunction, field } from "../../../syntax/navigation";
import { swappedWord } from "../../token-change";
import type { Diagnosis } from "../../../diagnosis/diagnosis";
import type { Doubt } from "../revision";

/** A fix finds a value for a gap, while a variable of the same function is never used. That one was probably meant. */
export const unusedNeighbour: Doubt = (revision) => {
  const { cause, change, before } = revision;
  if (!cause || !lacksValue(cause.diagnosis) || swappedWord(change)) return undefined;
  const site = before.nodeAt(cause.diagnosis.at);
  const around = enclosingFunction(site);
  const earlier = descendants(around, "let_declaration").filter(({ endIndex }) => endIndex <= (site?.startIndex ?? 0));
  const unused = [field(around, "parameters"), ...earlier.map((declaration) => field(declaration, "pattern"))]
    .flatMap(namesBoundBy)
    .filter(
      ({ text }) => text !== "self" && !text.startsWith("_") && !change.added.some((token) => token.text === text),
    )
    .find((binding) => usesOf(binding).length === 0 && around?.text.split(binding.text).length === 2);
  return unused && `\`${unused.text}\` is never used, and may be what was meant`;
};

function lacksValue(diagnosis: Diagnosis): boolean {
  if (diagnosis.kind === "unknown-name") {
    return diagnosis.namespace === "value" && diagnosis.importable.length === 0 && /^\p{Ll}/u.test(diagnosis.name);
  }
  return diagnosis.kind === "missing-fields" || (diagnosis.kind === "wrong-arguments" && diagnosis.missing.length > 0);
}
