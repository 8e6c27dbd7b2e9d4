import type { Parser } from "web-tree-sitter";
import { errorsOf, problemKey, type Edit, type Problem } from "../../compiler/problem";
import { claimsOn } from "../../diagnosis/causes/claims/claims";
import { Diagnoses } from "../../diagnosis/diagnoses";
import type { RuleFailureHandler } from "../../fixes/candidates";
import { mendDocLinks } from "../../fixes/changes/doc-links";
import { canBeFollowed, mendingsFor } from "../../fixes/changes/menders";
import type { Scene, Use } from "../../fixes/changes/mending";
import type { Checked, Standing, Trial } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import type { Comparison } from "../../project/changes/comparison";
import { SyntaxTrees } from "../../syntax/syntax-trees";
import { Draft } from "./draft";
import { Inquiry } from "./inquiry";
import { Ledger, type Entry, type Evidence } from "./ledger";
import { outcomeOf, type Outcome } from "./outcome";
import { usesOf, type Uses } from "./uses";

export interface FollowRequest {
  checked: Checked;
  comparison: Comparison;
  parser: Parser;
  trial: Trial;
  /** The changes to follow. */
  changes: readonly Change[];
  /** Those that are followed too, once an error shows that they are not finished. */
  others?: readonly Change[];
  /** The weakest standing that a mending may have. A place that needs a weaker one is left. */
  most: Standing;
  onRuleFailure?: RuleFailureHandler;
}

export interface Followed {
  /** Against the texts that were checked. */
  edits: Edit[];
  /** What the compiler says after exactly these edits. */
  problems: readonly Problem[];
  outcomes: Outcome[];
}

/** Each round reaches further crates or options, so few are needed. This only ends a loop that does not settle. */
const MOST_ROUNDS = 30;

/** Mends each use that is known, compiles, and goes on with what the errors show until they show nothing new. */
export async function follow(request: FollowRequest): Promise<Followed> {
  const trees = new SyntaxTrees(request.parser, request.checked.sources);
  try {
    return await new Follower(request, trees).run();
  } finally {
    trees.dispose();
  }
}

class Follower {
  private readonly ledger: Ledger;
  private readonly inquiry: Inquiry;
  /** Each change that is being followed, and the user's change that it comes from. */
  private readonly roots = new Map<Change, Change>();
  private readonly uses = new Map<Change, Uses>();
  private readonly known: Change[];

  constructor(
    private readonly request: FollowRequest,
    private readonly trees: SyntaxTrees,
  ) {
    this.ledger = new Ledger(request.most);
    this.inquiry = new Inquiry(request.comparison, request.trial);
    this.known = [...request.changes, ...(request.others ?? [])].filter(canBeFollowed);
  }

  async run(): Promise<Followed> {
    const { checked, comparison, trial, changes } = this.request;
    await this.inquiry.ask(this.known);
    for (const change of changes) this.join(change);
    let last = { edits: [] as Edit[], problems: checked.problems, errors: errorsOf(checked.problems) };
    const before = new Set(last.errors.map(placeKey));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.answer(last.errors, round === 0 ? undefined : before);
      await this.followRipples();
      const draft = new Draft(checked.sources, this.rewrites(), this.inquiry.exampleTests([...this.roots.keys()]));
      if (JSON.stringify(draft.edits) === JSON.stringify(last.edits)) break;
      const problems = await trial(draft.texts, { isLikelyToPass: !changes[0]?.isInferred });
      const errors = errorsOf(problems).map((error) => draft.back(error));
      last = { edits: draft.edits, problems: problems.filter((problem) => !draft.isOfExample(problem)), errors };
    }
    const captured = await this.inquiry.capturedUses(this.liveEntries(), this.rewrites(), this.scene([]));
    const outcomes = [...new Set(this.roots.values())].map((change) => {
      const family = [...this.roots].filter(([, root]) => root === change).map(([member]) => member);
      const entries = this.liveEntries().filter((entry) => family.includes(entry.change));
      const unsure = family.flatMap((member) => this.uses.get(member)?.unsure ?? []);
      const isNew = (error: Problem): boolean => !before.has(placeKey(error));
      return outcomeOf(
        { change, family, entries, unsure, captured: captured.get(change), errors: last.errors, isNew },
        comparison,
      );
    });
    return { edits: last.edits, problems: last.problems, outcomes };
  }

  private scene(problems: readonly Problem[]): Scene {
    const { comparison } = this.request;
    const diagnoses = new Diagnoses({ problems, sources: comparison.sources });
    return {
      comparison,
      trees: this.trees,
      diagnoses,
      changes: [...new Set([...comparison.changes, ...this.known])],
      onFailure: this.request.onRuleFailure,
    };
  }

  private join(change: Change, root = change): void {
    if (this.roots.has(change)) return;
    this.roots.set(change, root);
    const scene = this.scene([]);
    const uses = usesOf(change, this.inquiry.censusOf(change), scene);
    this.uses.set(change, uses);
    for (const token of uses.marked) this.mend({ token }, change, "marked", scene);
    for (const token of uses.assumed) this.mend({ token }, change, "assumed", scene);
    for (const link of change.kind === "renamed" ? mendDocLinks(change, uses.isUnique, scene) : [])
      this.ledger.add(link, change, "assumed");
  }

  /** Whether it was news. */
  private mend(use: Use, change: Change, evidence: Evidence, scene: Scene): boolean {
    const added = mendingsFor(use, change, scene).map((mending) => this.ledger.add(mending, change, evidence));
    return added.includes(true);
  }

  /** @param before the errors that were there from the start. Undefined until something has been tried. */
  private answer(errors: readonly Problem[], before: ReadonlySet<string> | undefined): void {
    const scene = this.scene(errors);
    const faults = errors.flatMap((error) => {
      const diagnosis = scene.diagnoses.of(error);
      const claims = claimsOn(diagnosis, this.known, scene.comparison);
      const isNews = claims.map(({ change, uses }) => {
        const joins = !this.roots.has(change);
        this.join(change);
        return uses.map((token) => this.mend({ token, diagnosis }, change, "claimed", scene)).includes(true) || joins;
      });
      return isNews.includes(true) || (claims.length === 0 && before?.has(placeKey(error))) ? [] : [diagnosis];
    });
    if (before) this.ledger.blame(faults);
  }

  private async followRipples(): Promise<void> {
    const found = this.liveEntries().flatMap(({ chosen, change }) => {
      const ripple = chosen?.ripple;
      if (!ripple || this.known.some((other) => isSameRipple(other, ripple))) return [];
      this.known.push(ripple);
      return [{ ripple, root: this.roots.get(change) }];
    });
    if (found.length === 0) return;
    await this.inquiry.askAboutRipples(found.map(({ ripple }) => ripple));
    for (const { ripple, root } of found) this.join(ripple, root);
    await this.followRipples();
  }

  /** Without those of a ripple whose option was given up. */
  private liveEntries(): Entry[] {
    const { all } = this.ledger;
    const live = new Set([...this.roots].filter(([change, root]) => change === root).map(([change]) => change));
    for (const change of live) {
      const ripples = all.flatMap((entry) => (entry.change === change && entry.chosen?.ripple) || []);
      for (const other of this.roots.keys()) if (ripples.some((ripple) => isSameRipple(other, ripple))) live.add(other);
    }
    return all.filter(({ change }) => live.has(change));
  }

  private rewrites(): NonNullable<Entry["chosen"]>["rewrites"] {
    return this.liveEntries().flatMap(({ chosen }) => chosen?.rewrites ?? []);
  }
}

function isSameRipple(a: Change, b: Change): boolean {
  return a.kind === b.kind && a.now.nameAt.file === b.now.nameAt.file && a.now.nameAt.start === b.now.nameAt.start;
}

/** A problem that was traced back still has its line in the draft. */
function placeKey(problem: Problem): string {
  return problemKey({ ...problem, line: 0, column: problem.span?.start ?? 0 });
}
