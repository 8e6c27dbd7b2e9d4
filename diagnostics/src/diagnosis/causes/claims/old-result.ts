import type { ChangeOf } from "../../../project/changes/change";
import { mayName } from "../../../project/changes/uses/roles";
import { callAt } from "../../../syntax/loose/expressions";
import type { Linked } from "../../../syntax/loose/linked-tokens";
import { within } from "../../../compiler/spans";
import { PHASE, phaseOf } from "../../phase";
import { mentionedPlaces, mentions, orNothing, type Claimant, type Placed } from "./claim";
import { oldImplementation } from "./old-call";

/** What a function gives is still taken for what it used to give. The error can be far from the call. */
export const oldResult: Claimant<"result"> = (diagnosis, change, comparison) => {
  const { was, now } = change;
  const { code, outlines } = comparison;
  const implementation = oldImplementation(diagnosis, change, comparison);
  if (implementation) return [implementation];
  if (phaseOf(diagnosis.problem) !== PHASE.types && diagnosis.problem.code !== "unused_must_use") return undefined;
  if (!speaksOfWrapper(diagnosis, change)) return undefined;

  const caller = outlines.around(diagnosis.at).find(({ kind }) => kind === "function");
  const calls = code
    .tokensAt(caller?.at ?? code.exampleAt(diagnosis.at) ?? diagnosis.at)
    .filter((token) => (token.text === now.name || token.text === was.name) && mayName(was, token))
    .flatMap((token) => callAt(token) ?? [])
    .filter(({ last }) => change.isInferred ?? comparison.isUntouched(last, last.next));
  const places = mentionedPlaces(diagnosis);
  const near = calls.filter((call) =>
    places.some(
      ({ file, start, end }) => file === call.file && call.start <= end && start <= (call.last.next?.next ?? call).end,
    ),
  );
  if (near.length > 0) return near.map(({ name }) => name);
  const isReturned = diagnosis.kind === "type-mismatch" && places.some((place) => within(place, now.headerAt));
  if (caller === now && isReturned) return code.tokensAt(now.nameAt);

  const stored = calls.filter(({ first, start }) => start < diagnosis.at.start && isStored(first));
  return orNothing(stored.map(({ name }) => name));
};

function speaksOfWrapper(diagnosis: Placed, { was, now, from, to }: ChangeOf<"result">): boolean {
  if (was.isAsync !== now.isAsync && mentions(diagnosis, /\bfuture\b/i)) return true;
  if (to !== "none") return mentions(diagnosis, new RegExp(`${to}[<\`]`));
  return from !== "none";
}

function isStored(call: Linked): boolean {
  return call.previous?.text === "=";
}
