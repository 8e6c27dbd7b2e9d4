import type { Change } from "../../../project/changes/change";
import type { Comparison } from "../../../project/changes/comparison";
import { isMember, traitOf, type Item } from "../../../project/changes/item";
import { mayName } from "../../../project/changes/uses/roles";
import type { Linked } from "../../../syntax/loose/linked-tokens";
import { typesWithin } from "../../../syntax/type-queries";
import type { DiagnosisOf } from "../../diagnosis";
import { within } from "../../../compiler/spans";
import { PHASE, phaseOf } from "../../phase";
import { oldDeclaration, orNothing, underlined, type Claimant, type Placed } from "./claim";

/** A name that went is still written. */
export const oldName: Claimant<"renamed" | "removed"> = (diagnosis, change, comparison) => {
  const { was, now } = change;
  if (was.kind === "parameter" && !(now.owner && within(diagnosis.at, now.owner.at))) return undefined;
  if (diagnosis.kind === "unknown-name" && diagnosis.name === now.name && change.kind === "renamed")
    return oldDeclaration(diagnosis, change, comparison);
  if (diagnosis.kind === "unknown-name") return orNothing(missingNames(diagnosis, was.name, change, comparison));
  if (change.kind === "removed") return undefined;
  if (diagnosis.kind === "missing-trait-items")
    return diagnosis.items.some(({ name }) => name === now.name || name === was.name) ? [] : undefined;
  if (diagnosis.kind === "missing-fields") return diagnosis.names.includes(now.name) ? [] : undefined;
  return orNothing(otherMeanings(diagnosis, was, comparison));
};

/** Where the error says that a name of the item's is missing. One error can list several. */
export function missingNames(
  diagnosis: DiagnosisOf<"unknown-name">,
  name: string,
  change: Change,
  comparison: Comparison,
): Linked[] {
  const plain = (text: string): string => text.replace(/^r#/, "");
  const isListed = diagnosis.namespace === "import" || diagnosis.namespace === "field";
  if (!isInNamespace(change.was, diagnosis) || (plain(diagnosis.name) !== plain(name) && !isListed)) return [];
  const named =
    diagnosis.nameAt && plain(diagnosis.name) === plain(name) ? comparison.code.wordsAt(diagnosis.nameAt) : [];
  const listed = isListed ? underlined(diagnosis, comparison).flatMap((tokens) => tokens.slice(-1)) : [];
  const words = [...new Set([...named, ...listed])].filter(({ text }) => text === name);
  if (!isMember(change.was) || !diagnosis.owner || hasOwner(diagnosis, change)) return words;
  // The type may be a wrapper, or have the trait. Then the use is one that compiled before.
  return words.filter((word) => comparison.back(word) || traitOf(change.was));
}

function isInNamespace(item: Item, { namespace }: DiagnosisOf<"unknown-name">): boolean {
  // A derive can name a field in an attribute, as if it were a variable.
  if (item.kind === "field") return namespace === "field" || namespace === "value";
  if (item.kind === "parameter") return namespace === "value";
  if (namespace === "import") return !isMember(item) || item.kind === "variant";
  if (item.kind === "macro" || namespace === "macro") return item.kind === namespace;
  if (item.kind === "variant") return namespace !== "field" && namespace !== "method";
  return namespace !== "field" && isMember(item) === ["method", "associated-item", "variant"].includes(namespace);
}

/** Whether the name was looked up in the item's own type or module. */
export function hasOwner(diagnosis: Placed, { was, now }: Change): boolean {
  if (diagnosis.kind !== "unknown-name") return false;
  if (!diagnosis.owner) return diagnosis.at.file === was.at.file;
  const owners = [was, now].map((item) => item.owner?.name ?? item.module.path.at(-1));
  return typesWithin(diagnosis.owner).some(({ name }) => owners.includes(name));
}

/** The name now means something else: a method of that name, the prelude's `Result`, a new variable in a pattern. */
function otherMeanings(diagnosis: Placed, item: Item, comparison: Comparison): Linked[] {
  if (phaseOf(diagnosis.problem) > PHASE.types || diagnosis.kind === "type-mismatch") return [];
  return underlined(diagnosis, comparison)
    .flatMap((tokens) => tokens.slice(-1))
    .filter((token) => token.text === item.name && mayName(item, token) && comparison.back(token));
}
