import { setTimeout as delay } from "node:timers/promises";
import * as z from "zod";
import { applyEdits } from "../../../../diagnostics/src/compiler/edits";
import type { Edit, Problem } from "../../../../diagnostics/src/compiler/problem";
import { counted } from "../../../../diagnostics/src/render/counts";
import { errorChanges, type ErrorChanges } from "../../../../diagnostics/src/repair/error-changes";
import { EditReview, type EditDoubts } from "../../../../diagnostics/src/repair/review-edit";
import { NeedsConsent } from "../../checks/trials/untriable";
import { briefProblem, type BriefProblem } from "../../cli/find-repair";
import type { OpenCheck } from "../../cli/open-check";
import { Failure } from "../../system/failure";
import { Bounds, ifAny, oneSentence } from "../bounds";
import { checkOf, sourceAt, unreadFiles } from "../edited-files";
import { editsOf } from "../replacements";
import { tool, type Answer } from "../tool";

const MOST_LISTED = 10;
const MOST_EDITS = 500;
const LONGEST_TEXT = 200_000;
/** By then cargo has been started. */
const REVIEW_AFTER_MS = 30;

type ListedError = BriefProblem & { label?: string };

export const tryEditTool = tool({
  name: "try_edit",
  description:
    "Compiles your own edits on a copy of the Rust project, and says which errors went, stayed and came. No file is " +
    "changed. It warns when an edit only dodges an error (`todo!()`, `unwrap`, a made-up value) or loses a write " +
    "(a change that now reaches a clone). All edits refer to the saved files.",
  input: z.strictObject({
    edits: z
      .array(
        z.strictObject({
          file: z.string().describe("A .rs file or a Cargo.toml."),
          old: z.string().min(1).max(LONGEST_TEXT).describe("Text that occurs exactly once in the file."),
          new: z.string().max(LONGEST_TEXT),
        }),
      )
      .min(1)
      .max(MOST_EDITS),
  }),
  example: { edits: [{ file: "src/main.rs", old: "in names {", new: "in &names {" }] },
  // An edit to a build script or a macro is run, so a client should not take the call for a mere read.
  annotations: {
    title: "Compile an edit on a copy",
    destructiveHint: false,
    idempotentHint: true,
    openWorldHint: false,
  },

  run({ edits: replacements }, session, call) {
    const files = [...new Set(replacements.map(({ file }) => sourceAt(file, session)))];
    return session.inTurn(call, async (turn) => {
      const open = await checkOf(files, session, turn);
      const { analysis } = open;
      const unread = unreadFiles(files, open);
      const edits = editsOf(replacements, analysis.sources, (name) => session.resolve(name));
      const review = new EditReview(edits, analysis, turn.finder.parser);
      call.report("Compiling the edit");
      const [after] = await Promise.all([compile(edits, open), delay(REVIEW_AFTER_MS).then(() => review.prepare())]);

      const changes = errorChanges(analysis.problems, edits, after);
      const doubts = review.doubts([...changes.went, ...changes.hidden], after);
      const cuts = after.filter(({ cut }) => cut).map(({ message }) => message);
      return answerOf(changes, doubts, [...unread, ...cuts, ...analysis.check.notices()], open);
    });
  },
});

async function compile(edits: readonly Edit[], { analysis, signal }: OpenCheck): Promise<Problem[]> {
  const changed = applyEdits((file) => analysis.sources.read(file), edits);
  try {
    // A first look at the failed crate alone would come on top of cargo's run.
    return await analysis.trial(changed, { signal, isAwaited: true, isLikelyToPass: true });
  } catch (error) {
    if (!(error instanceof NeedsConsent)) throw error;
    throw new Failure(`${error.message} This server adds no dependency. Add it yourself, then call again.`);
  }
}

function answerOf(changes: ErrorChanges, doubts: EditDoubts, remarks: readonly string[], open: OpenCheck): Answer {
  const { scaffold, lostWrite, doubt } = doubts;
  const bounds = new Bounds();
  const listed = (kind: keyof ErrorChanges): ListedError[] =>
    bounds.first(kind, changes[kind], MOST_LISTED).map((error) => listedError(error, open, kind !== "went"));
  const [came, stayed, hidden, went] = [listed("came"), listed("stayed"), listed("hidden"), listed("went")];
  const notes = bounds.first("notes", remarks, MOST_LISTED).map(oneSentence);
  const left = changes.stayed.length + changes.came.length;
  const section = (heading: string, errors: readonly ListedError[]): string[] =>
    errors.length > 0 ? [heading, ...errors.map(lineOf)] : [];
  return {
    lines: [
      left === 0 ? "With the edit the code compiles." : `With the edit the code has ${counted(left, "error")}.`,
      scaffold && `The edit is a scaffold, not a fix: it ${scaffold}.`,
      lostWrite && `The edit loses a write: ${lostWrite}.`,
      doubt && `Check: ${doubt}.`,
      ...section("Came:", came),
      ...section("Stayed:", stayed),
      ...section("Perhaps only hidden by a new error:", hidden),
      ...section("Went:", went),
      ...notes,
      bounds.sentence,
    ],
    data: {
      compiles: left === 0,
      ...doubts,
      came,
      stayed,
      hidden: ifAny(hidden),
      went,
      notes: ifAny(notes),
      leftOut: bounds.leftOut,
    },
  };
}

function listedError(error: Problem, { nameOf }: OpenCheck, withLabel: boolean): ListedError {
  const label = withLabel && error.labels.find(({ primary }) => primary)?.text;
  const brief = { ...briefProblem(error), file: nameOf(error.file), message: oneSentence(error.message) };
  return label ? { ...brief, label: oneSentence(label) } : brief;
}

function lineOf({ file, line, column, code, message, label }: ListedError): string {
  return ` ${file && `${file}:${line}:${column}: `}${code ?? "error"}: ${message}${label ? ` (${label})` : ""}`;
}
