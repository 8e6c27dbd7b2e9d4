import type { Change } from "../../../project/changes/change";
import type { Comparison } from "../../../project/changes/comparison";
import { traitOf } from "../../../project/changes/item";
import { formOfPositions, receiversIn } from "../../../project/changes/uses/forms";
import { mayName } from "../../../project/changes/uses/roles";
import { callAt, nameBefore } from "../../../syntax/loose/expressions";
import { openersOf, type Linked } from "../../../syntax/loose/linked-tokens";
import { within } from "../../../compiler/spans";
import { mentionedPlaces, oldDeclaration, underlined, type Claimant, type Placed } from "./claim";

const OF_ARGUMENTS = ["wrong-arguments", "type-mismatch", "unmet-bound", "wrong-closure", "wrong-associated-type"];

/** A call, or an `impl` of a trait's method, still has the old parameters. */
export const oldCall: Claimant<"parameters"> = (diagnosis, change, comparison) => {
  const { was, now } = change;
  const implementation = oldImplementation(diagnosis, change, comparison);
  if (implementation) return [implementation];
  if (diagnosis.kind === "unknown-name" && within(diagnosis.at, now.at))
    return change.dropped.some(({ name }) => name === diagnosis.name) ? [] : undefined;
  if (!OF_ARGUMENTS.includes(diagnosis.kind)) return undefined;

  const [tokens = []] = underlined(diagnosis, comparison);
  const around = [tokens.at(-1), ...(tokens[0] ? openersOf(tokens[0]).map(nameBefore) : [])];
  const pointsAtIt = mentionedPlaces(diagnosis).some((place) => within(place, now.headerAt));
  const isNamed = (token: Linked | undefined): boolean => token?.text === now.name || token?.text === was.name;
  // Under `use .. as`, the call has another name.
  const name = around.find(isNamed) ?? (pointsAtIt ? around.find((token) => token && callAt(token)) : undefined);
  if (!name || name.previous?.text === "fn" || within(diagnosis.at, now.headerAt)) return undefined;
  const call = callAt(name);
  // The compiler does not always say which function an argument of the wrong type was for.
  const hasOtherCallee = "calleeAt" in diagnosis && diagnosis.calleeAt !== undefined;
  const isOwnArgument = call?.args.entries.some(
    ({ start, end }) => start === diagnosis.at.start && end === diagnosis.at.end,
  );
  if (!pointsAtIt && (hasOtherCallee || !mayName(was, name) || !comparison.back(name) || (call && !isOwnArgument)))
    return undefined;
  if (!call) return comparison.back(name) ? [name] : undefined;
  const form = formOfPositions(call.args, receiversIn(name, change), change, comparison);
  return form === "new" ? undefined : [name];
};

/** The name of the method at the error, where that must be declared like the changed one. */
export function oldImplementation(diagnosis: Placed, change: Change, comparison: Comparison): Linked | undefined {
  const { was, now } = change;
  const traits = [traitOf(was), traitOf(now)];
  if (traits[0] === undefined || diagnosis.kind === "unknown-name") return undefined;
  const method = comparison.outlines
    .around(diagnosis.at)
    .find((item) => [was.name, now.name].includes(item.name) && traits.includes(traitOf(item)));
  if (!method || !within(diagnosis.at, method.headerAt)) return undefined;
  return method === now
    ? oldDeclaration(diagnosis, change, comparison)?.[0]
    : comparison.code.tokensAt(method.nameAt)[0];
}
