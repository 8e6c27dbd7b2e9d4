import type { Parser } from "web-tree-sitter";
import { errorsOf, problemKey, type Problem, type Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import type { Change } from "../../project/changes/change";
import { Comparison } from "../../project/changes/comparison";
import { fullNameOf } from "../../project/changes/item";
import { groupedBy } from "../../syntax/grouping";
import type { Version } from "../../project/changes/version";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { gapKey, type Gap } from "../dependencies/gap";
import { Diagnoses } from "../diagnoses";
import { phaseOf } from "../phase";
import type { Claim } from "./claims/claim";
import { claimsOn } from "./claims/claims";
import { sharedFactOf, type Fault } from "./shared-facts";
import { UnusedItems } from "./unused-items";

/** The problems that one decision mends. */
export interface Cause {
  /** Differs between the causes of a check. */
  id: string;
  /** The first stands for the others. */
  problems: Problem[];
  /** Where the code has to change, as far as the errors show. */
  places: Span[];
  /** What the user did, where an earlier version shows it. */
  change?: Change;
  /** Otherwise what the errors have in common. A problem that is its own cause may have neither. */
  fault?: Fault;
  /** What Cargo.toml lacks. */
  gap?: Gap;
}

interface Check {
  sources: Sources;
  problems: readonly Problem[];
  earlier?: readonly Version[];
}

/** The problems of one check, grouped by their causes. */
export class Causes {
  /** Changes first, then each cause before those that can follow from it. Warnings come last. */
  readonly all: Cause[];
  readonly comparison: Comparison;
  readonly diagnoses: Diagnoses;
  private readonly claims: Map<Problem, Claim[]>;
  private readonly byProblem = new Map<Problem, Cause>();
  private readonly inferred = new Map<Cause, Change[]>();
  private readonly unused: UnusedItems;

  constructor(check: Check, parser: Parser) {
    this.diagnoses = new Diagnoses(check);
    ({ comparison: this.comparison, claims: this.claims } = this.bestComparison(check, parser));
    this.unused = new UnusedItems(this.comparison);
    const groups = groupedBy(check.problems, (problem) => this.keyOf(problem));
    const rank = ({ change, problems }: Cause): number => (change ? -1 : Math.min(...problems.map(phaseOf)));
    this.all = withDistinctIds([...groups.values()].map((problems) => this.causeOf(problems))).sort(
      (a, b) => rank(a) - rank(b),
    );
    for (const cause of this.all) for (const problem of cause.problems) this.byProblem.set(problem, cause);
  }

  /** Undefined only for a problem of another check. */
  of(problem: Problem): Cause | undefined {
    return this.byProblem.get(problem);
  }

  claimsOn(problem: Problem): Claim[] {
    return this.claims.get(problem) ?? [];
  }

  usesShownBy(problem: Problem, change: Change): Linked[] {
    const claims = change.isInferred
      ? claimsOn(this.diagnoses.of(problem), [change], this.comparison)
      : this.claimsOn(problem);
    return claims.find((claim) => claim.change === change)?.uses ?? [];
  }

  /** For a missing name that no history explains: what it may have been renamed to, the likeliest first. */
  likelyRenames(cause: Cause): Change[] {
    if (cause.fault?.kind !== "missing-name") return [];
    const missing = cause.problems
      .map((problem) => this.diagnoses.of(problem))
      .filter((diagnosis) => diagnosis.kind === "unknown-name");
    const renames = this.inferred.get(cause) ?? this.unused.renamesFor(missing);
    this.inferred.set(cause, renames);
    return renames;
  }

  /** The latest version that explains an error. */
  private bestComparison(check: Check, parser: Parser): { comparison: Comparison; claims: Map<Problem, Claim[]> } {
    let latest: Comparison | undefined;
    const errors = errorsOf(check.problems);
    for (const version of check.earlier ?? []) {
      const comparison = new Comparison(check.sources, parser, version);
      const claims = errors.map((error) => claimsOn(this.diagnoses.of(error), comparison.changes, comparison));
      if (claims.some((found) => found.length > 0))
        return { comparison, claims: new Map(errors.map((error, at) => [error, claims[at] ?? []])) };
      latest ??= comparison;
    }
    return { comparison: latest ?? new Comparison(check.sources, parser), claims: new Map() };
  }

  private keyOf(problem: Problem): string {
    const [claim] = this.claimsOn(problem);
    if (claim) return String(this.comparison.changes.indexOf(claim.change));
    const gap = this.gapOf(problem);
    if (gap) return JSON.stringify([gap.kind, gapKey(gap), gap.dependent.package.folder]);
    const fact = sharedFactOf(this.diagnoses.of(problem), this.comparison.outlines);
    return fact ? JSON.stringify(fact) : problemKey(problem);
  }

  private gapOf(problem: Problem): Gap | undefined {
    const gap = this.diagnoses.gaps.of(problem);
    return gap?.isCertain ? gap : undefined;
  }

  private causeOf(group: Problem[]): Cause {
    const usesAt = (problem: Problem): Span[] => this.claimsOn(problem)[0]?.uses ?? [];
    const problems = group.toSorted((a, b) => Number(usesAt(a).length === 0) - Number(usesAt(b).length === 0));
    const [first] = problems as [Problem];
    const change = this.claimsOn(first)[0]?.change;
    const uses = problems.flatMap(usesAt);
    const places = distinctPlaces(uses.length > 0 ? uses : problems.flatMap(({ span }) => span ?? []));
    if (change) return { id: `${change.kind}:${fullNameOf(change.now)}`, problems, places, change };
    const direct = problems.filter((problem) => this.gapOf(problem) && !this.diagnoses.gaps.isFollowOn(problem));
    const gap = this.gapOf(direct[0] ?? first);
    if (gap) {
      const all = [...new Set([...direct, ...problems])];
      return {
        id: `${gap.kind}:${gapKey(gap)}`,
        problems: all,
        places: distinctPlaces(direct.flatMap(({ span }) => span ?? [])),
        gap,
      };
    }
    const fault = sharedFactOf(this.diagnoses.of(first), this.comparison.outlines)?.fault;
    const name = fault && "name" in fault ? `:${fault.name}` : "";
    return { id: fault ? fault.kind + name : (first.code ?? first.level), problems, places, fault };
  }
}

/** In the order of the code, as plain data. */
export function distinctPlaces(places: readonly Span[]): Span[] {
  const distinct = new Map(places.map(({ file, start, end }) => [`${file} ${start}`, { file, start, end }]));
  return [...groupedBy([...distinct.values()], ({ file }) => file).values()].flatMap((inFile) =>
    inFile.sort((a, b) => a.start - b.start),
  );
}

function withDistinctIds(causes: readonly Cause[]): Cause[] {
  const counts = new Map<string, number>();
  return causes.map((cause) => {
    const count = (counts.get(cause.id) ?? 0) + 1;
    counts.set(cause.id, count);
    return count > 1 ? { ...cause, id: `${cause.id}#${count}` } : cause;
  });
}
