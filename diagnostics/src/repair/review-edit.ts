import type { Parser } from "web-tree-sitter";
import { undoingEdits } from "../compiler/compose-edits";
import { errorsOf, placesOf, type Edit, type Problem } from "../compiler/problem";
import { withEdits } from "../compiler/sources";
import { Diagnoses } from "../diagnosis/diagnoses";
import { PHASE, phaseOf } from "../diagnosis/phase";
import type { Checked } from "../fixes/fix";
import { lossShownBy } from "../fixes/standing/new-warnings";
import { Revision, withRevision } from "../fixes/standing/revision";
import { dodgeCost, scaffoldCost } from "../fixes/standing/scaffolds";
import { lossIn, standingOf } from "../fixes/standing/standing";
import { tokenChange } from "../fixes/token-change";
import { closest } from "../syntax/navigation";
import { withSyntaxTrees, type SyntaxTrees } from "../syntax/syntax-trees";
import { spansTouch } from "./follow-problems";

const MOST_ANSWERED = 8;

/** Each is one clause. That there is none does not make the edit right. */
export interface EditDoubts {
  scaffold?: string;
  lostWrite?: string;
  /** Any other reason for which a fix with these edits would be a guess. */
  doubt?: string;
}

type Judged = Omit<EditDoubts, "scaffold"> & { atStake?: string[] };

/** Judges someone's own edits as it would a rule's, except that their author may replace code at will. */
export class EditReview {
  private readonly diagnoses: Diagnoses;
  private readonly judged = new Map<Problem | undefined, Judged>();

  constructor(
    private readonly edits: readonly Edit[],
    private readonly checked: Checked,
    private readonly parser: Parser,
  ) {
    this.diagnoses = new Diagnoses(checked);
  }

  /** Does most of the work ahead, while the compiler runs, on the guess that every error goes. */
  prepare(): void {
    this.asAnswerTo(errorsOf(this.checked.problems));
  }

  /**
   * @param answered the errors that the edits took away
   * @param problems those of the edited code
   */
  doubts(answered: readonly Problem[], problems: readonly Problem[]): EditDoubts {
    const { edits, checked } = this;
    const all = this.asAnswerTo(answered);
    const first = (kind: "lostWrite" | "doubt"): string | undefined => all.find((each) => each[kind])?.[kind];
    const after = { problems, sources: withEdits(checked.sources, edits) };
    const sound = all.find(({ atStake }) => atStake);
    const warning = sound && lossShownBy(sound, undoingEdits(checked.sources, edits), checked.problems, after);
    return { scaffold: this.scaffold(answered), lostWrite: first("lostWrite"), doubt: first("doubt") ?? warning };
  }

  private scaffold(answered: readonly Problem[]): string | undefined {
    const { edits, parser } = this;
    const { sources } = this.checked;
    const answers = (trees: SyntaxTrees): Edit[] =>
      edits.filter((edit) => answered.some((error) => bearsOn(edit, error, trees)));
    const costOfAnswers = (): string | null =>
      scaffoldCost(tokenChange(withSyntaxTrees(parser, sources, answers), sources));
    const change = tokenChange(edits, sources);
    if (scaffoldCost(change) === null) return undefined;
    return dodgeCost(change) ?? costOfAnswers() ?? undefined;
  }

  private asAnswerTo(errors: readonly Problem[]): Judged[] {
    return withSyntaxTrees(this.parser, this.checked.sources, (trees) =>
      (errors.length > 0 ? distinct(errors) : [undefined]).map((error) => {
        const judged = this.judged.get(error) ?? this.judge(error, trees);
        this.judged.set(error, judged);
        return judged;
      }),
    );
  }

  private judge(error: Problem | undefined, trees: SyntaxTrees): Judged {
    const { sources } = trees;
    const cause = error && { diagnosis: this.diagnoses.of(error), sources };
    return withRevision(new Revision(this.edits, trees, cause), (revision) => {
      const lostWrite = lossIn(revision);
      if (lostWrite || !error) return { lostWrite };
      return standingOf({ price: "free", cost: "", restates: true }, revision);
    });
  }
}

/** An edit elsewhere may bring new values or remove code for reasons of its own. */
function bearsOn(edit: Edit, error: Problem, trees: SyntaxTrees): boolean {
  const words = new Set(edit.text.split(/\W+/));
  return placesOf(error).some((place) => {
    if (words.has(trees.textOf(place))) return true;
    const around = place.file === edit.file && closest(trees.nodeAt(place), "function_item");
    return spansTouch(edit, around ? { file: place.file, start: around.startIndex, end: around.endIndex } : place);
  });
}

/** A copy is judged by the borrow error that it answers. Of other errors, one for each code will do. */
function distinct(errors: readonly Problem[]): Problem[] {
  const byKey = new Map<Problem | string, Problem>();
  for (const error of errors.toSorted((a, b) => phaseOf(b) - phaseOf(a))) {
    const key = phaseOf(error) === PHASE.borrows ? error : String(error.code);
    if (!byKey.has(key) && byKey.size < MOST_ANSWERED) byKey.set(key, error);
  }
  return [...byKey.values()];
}
