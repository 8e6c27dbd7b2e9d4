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
/** The other doubts are made for single fixes, and on a large change they take longer than the compiler. */
const MOST_EDITS_DOUBTED = 5;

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
  private ifAllGo: { errors: number; scaffold: string | undefined } | undefined;

  constructor(
    private readonly edits: readonly Edit[],
    private readonly checked: Checked,
    private readonly parser: Parser,
  ) {
    this.diagnoses = new Diagnoses(checked);
  }

  /** Does most of the work ahead, while the compiler runs, on the guess that every error goes. */
  prepare(): void {
    const errors = errorsOf(this.checked.problems);
    this.asAnswerTo(errors);
    this.ifAllGo = { errors: errors.length, scaffold: this.scaffold(errors) };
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
    const scaffold = this.ifAllGo?.errors === answered.length ? this.ifAllGo.scaffold : this.scaffold(answered);
    return { scaffold, lostWrite: first("lostWrite"), doubt: first("doubt") ?? warning };
  }

  private scaffold(answered: readonly Problem[]): string | undefined {
    const { edits, parser } = this;
    const { sources } = this.checked;
    const change = tokenChange(edits, sources);
    if (scaffoldCost(change) === null) return undefined;
    const dodge = dodgeCost(change);
    if (dodge) return dodge;
    const answers = withSyntaxTrees(parser, sources, (trees) => bearingOn(answered, edits, trees));
    return scaffoldCost(tokenChange(answers, sources)) ?? undefined;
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
      if (!error || this.edits.length > MOST_EDITS_DOUBTED) return { lostWrite: lossIn(revision) };
      const judgement = standingOf({ price: "free", cost: "", restates: true }, revision);
      const lostWrite = judgement.doubt && lossIn(revision);
      return lostWrite ? { lostWrite } : judgement;
    });
  }
}

/** Those in an error's function, or that name what it marks. Any other may bring values or remove code for reasons of its own. */
function bearingOn(errors: readonly Problem[], edits: readonly Edit[], trees: SyntaxTrees): Edit[] {
  const places = errors.flatMap(placesOf).filter((place) => edits.some(({ file }) => file === place.file));
  const regions = places.map((place) => {
    const around = closest(trees.nodeAt(place), "function_item");
    return around ? { file: place.file, start: around.startIndex, end: around.endIndex } : place;
  });
  const marked = new Set(errors.flatMap(placesOf).map((place) => trees.textOf(place)));
  const namesOne = ({ text }: Edit): boolean => text.match(/\w+/g)?.some((word) => marked.has(word)) ?? false;
  return edits.filter((edit) => namesOne(edit) || regions.some((region) => spansTouch(edit, region)));
}

function distinct(errors: readonly Problem[]): Problem[] {
  const byKey = new Map<Problem | string, Problem>();
  for (const error of errors.toSorted((a, b) => phaseOf(b) - phaseOf(a))) {
    const key = keyOf(error);
    if (!byKey.has(key) && byKey.size < MOST_ANSWERED) byKey.set(key, error);
  }
  return [...byKey.values()];
}

/** A copy is judged by the borrow error that it answers, and a conversion by the kind of type error. Of the rest, one will do. */
function keyOf(error: Problem): Problem | string {
  if (phaseOf(error) === PHASE.borrows) return error;
  return phaseOf(error) === PHASE.types ? String(error.code) : "other";
}
