import { placesOf, type Span } from "../../compiler/problem";
import type { Diagnosis } from "../../diagnosis/diagnosis";
import { within } from "../../compiler/spans";
import { standingOfOption, type Mending, type Option } from "../../fixes/changes/mending";
import { STANDINGS, type Standing } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import { spansTouch } from "../follow-problems";

/** How a use was found: see `Uses`. A `claimed` one was shown by an error. */
export type Evidence = "marked" | "claimed" | "assumed";

/** A place, and how far mending it has got. */
export interface Entry {
  mending: Mending;
  change: Change;
  evidence: Evidence;
  /** The options that are allowed. */
  options: Option[];
  /** Undefined when the place is left as it is. */
  chosen: Option | undefined;
  isSettled: boolean;
  scopes: Span[];
}

/** The places of some changes. Each goes through its options until the compiler finds no fault with it. */
export class Ledger {
  private readonly entries = new Map<string, Entry>();
  private readonly numbers = new Map<Change, number>();

  /** @param most the weakest standing that an option may have */
  constructor(private readonly most: Standing) {}

  get all(): Entry[] {
    return [...this.entries.values()];
  }

  /** Whether that changes anything. */
  add(mending: Mending, change: Change, evidence: Evidence): boolean {
    this.numbers.set(change, this.numbers.get(change) ?? this.numbers.size);
    const { aspect, at, scope = at } = mending;
    // An import or a `pub` serves every change that needs it.
    const owner = change.kind === "moved" ? "" : this.numbers.get(change);
    const key = `${owner} ${aspect} ${at.file} ${at.start}`;
    const known = this.entries.get(key);
    if (known && !known.scopes.some((other) => within(scope, other))) known.scopes.push(scope);
    const isRevived = known?.evidence === "assumed" && !known.chosen && evidence !== "assumed";
    const isWider = known?.chosen && aspect === "use" && known.scopes.at(-1) === scope && evidence === "claimed";
    if (known && !isRevived && !isWider) return false;
    const options = mending.options.filter((option) => this.allows(option));
    this.entries.set(key, {
      mending,
      change,
      evidence,
      options,
      chosen: options[0],
      isSettled: false,
      scopes: known?.scopes ?? [scope],
    });
    return true;
  }

  /** Moves on each place that one of the errors shows to have failed. */
  blame(diagnoses: readonly Diagnosis[]): void {
    const trying = this.all.filter(({ chosen }) => chosen);
    const faulted = new Set(diagnoses.flatMap((diagnosis) => faultedBy(diagnosis, trying)));
    for (const entry of faulted) if (!entry.isSettled) this.advance(entry);
  }

  private allows(option: Option): boolean {
    return STANDINGS.indexOf(standingOfOption(option)) <= STANDINGS.indexOf(this.most);
  }

  private advance(entry: Entry): void {
    const { mending, options, evidence } = entry;
    entry.chosen = options[options.indexOf(entry.chosen as Option) + 1];
    if (entry.chosen) return;
    entry.isSettled = true;
    const mayBeNamesake = evidence === "assumed" || (evidence === "claimed" && mending.aspect === "name");
    const isLeft = mayBeNamesake || mending.isTentative || options.length < mending.options.length;
    // The use has to change in any case, and the error that it has then is the user's next step.
    if (!isLeft)
      entry.chosen = options.findLast(({ isScaffold, isFallback }) => isScaffold ?? isFallback) ?? options[0];
  }
}

function faultedBy(diagnosis: Diagnosis, entries: readonly Entry[]): Entry[] {
  const { at, kind, problem } = diagnosis;
  if (!at) return [];
  const isOfName = kind === "unknown-name" || kind === "misused-name";
  const places = isOfName ? placesOf(problem).filter(({ primary }) => primary) : placesOf(problem);
  const size = (entry: Entry): number => Math.min(...entry.scopes.map(({ start, end }) => end - start));
  return [at, ...places].flatMap((place) => {
    const isHit = ({ mending, scopes }: Entry): boolean =>
      mending.isNaming
        ? isOfName && scopes.some((scope) => spansTouch(place, scope))
        : scopes.some((scope) => within(place, scope));
    return entries
      .filter(isHit)
      .sort((a, b) => size(a) - size(b))
      .slice(0, 1);
  });
}
