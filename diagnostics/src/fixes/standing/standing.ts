import type { Judgement, Proposal } from "../fix";
import { argumentOrder } from "./doubts/argument-order";
import { capturedCopy } from "./doubts/captured-copy";
import { cutStatement } from "./doubts/cut-statement";
import { chosenDefault } from "./doubts/chosen-default";
import { derivedMeaning } from "./doubts/derived-meaning";
import { endlessInstances } from "./doubts/endless-instances";
import { extraOwner } from "./doubts/extra-owner";
import { inactiveCode } from "./doubts/inactive-code";
import { lentForEver } from "./doubts/lent-for-ever";
import { lossyConversion } from "./doubts/lossy-conversion";
import { lostWrite } from "./doubts/lost-write";
import { otherMethod } from "./doubts/other-method";
import { otherPosition } from "./doubts/other-position";
import { replacedCode } from "./doubts/replaced-code";
import { secondModule } from "./doubts/second-module";
import { shadowing } from "./doubts/shadowing";
import { doubtfulSuccess } from "./doubts/doubtful-success";
import { heldGuard } from "./doubts/held-guard";
import { hoistedOperand } from "./doubts/hoisted-operand";
import { joinedValues } from "./doubts/joined-values";
import { laterDrop } from "./doubts/later-drop";
import { mutableCopy } from "./doubts/mutable-copy";
import { newerEdition } from "./doubts/newer-edition";
import { shiftedPattern } from "./doubts/shifted-pattern";
import { unlentWrite } from "./doubts/unlent-write";
import { unsharedCell } from "./doubts/unshared-cell";
import { unusedNeighbour } from "./doubts/unused-neighbour";
import { namesAtStake } from "./new-warnings";
import type { Doubt, Revision } from "./revision";
import { scaffoldCost } from "./scaffolds";

/** The ways in which a change can be lost. Steps that are each sound can add up to one, so a whole repair is asked too. */
const LOSSES: readonly Doubt[] = [lostWrite, capturedCopy, mutableCopy, unlentWrite, extraOwner];

const DOUBTS: readonly Doubt[] = [
  ...LOSSES,
  joinedValues,
  laterDrop,
  heldGuard,
  lentForEver,
  endlessInstances,
  hoistedOperand,
  lossyConversion,
  doubtfulSuccess,
  unusedNeighbour,
  shiftedPattern,
  shadowing,
  cutStatement,
  unsharedCell,
  argumentOrder,
  otherPosition,
  otherMethod,
  derivedMeaning,
  chosenDefault,
  secondModule,
  newerEdition,
];

/**
 * Whether the program will do what its text plainly meant, judged from the edits and the code around them, whoever
 * proposed them. A trial can still lower the standing: see `lossShownBy` and `withRivals`.
 */
export function standingOf(
  proposal: Pick<Proposal, "price" | "cost" | "scaffold" | "restates" | "asksLess" | "doubt">,
  revision: Revision,
): Judgement {
  if (proposal.scaffold || (!proposal.restates && scaffoldCost(revision.change) !== null))
    return { standing: "scaffold" };
  const doubt =
    firstDoubt(proposal.restates ? DOUBTS : [replacedCode, ...DOUBTS], revision) ??
    (proposal.asksLess ? undefined : inactiveCode(revision)) ??
    proposal.doubt ??
    (proposal.price === "behaviour" && !onlyAnnotates(revision) ? proposal.cost : undefined);
  return doubt === undefined
    ? { standing: "sound", atStake: namesAtStake(revision, proposal.restates) }
    : { standing: "guess", doubt };
}

export function lossIn(revision: Revision): string | undefined {
  return firstDoubt(LOSSES, revision);
}

function firstDoubt(doubts: readonly Doubt[], revision: Revision): string | undefined {
  for (const doubt of doubts) {
    const found = doubt(revision);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Lifetimes do not change what runs. */
function onlyAnnotates({ change: { added, removed } }: Revision): boolean {
  const changed = [...added, ...removed];
  return (
    changed.some(({ kind }) => kind === "lifetime") &&
    changed.every(({ kind, text }) => kind === "lifetime" || /^([<>,+:]|where|for)$/.test(text))
  );
}
