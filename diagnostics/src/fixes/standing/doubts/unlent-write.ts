import { closest, field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { growth } from "../../token-change";
import { copiesIn } from "../copies/copies";
import type { Doubt } from "../revision";
import { answersBorrowChecker } from "../stated-types";

/** The user lent something mutably in order to change it, and the fix keeps a copy in place of the loan. */
export const unlentWrite: Doubt = (revision) => {
  const { change, before } = revision;
  if (!answersBorrowChecker(revision) || growth(change, / & (?:'\w+ )?mut(?= )/g) >= 0) return undefined;
  if (!copiesIn(revision).some(({ node }) => node.type === "call_expression")) return undefined;
  const [loan] = change.hunks
    .flatMap(({ removed }) => removed.filter(({ text }) => text === "mut"))
    .flatMap((token) => field(closest(before.nodeAt(token), "reference_expression"), "value") ?? []);
  return loan && `a change reaches the copy, and no longer ${quoted(loan, "the original")}`;
};
