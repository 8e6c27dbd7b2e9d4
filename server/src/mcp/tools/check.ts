import * as z from "zod";
import { LineIndex } from "../../../../diagnostics/src/compiler/positions";
import { errorsOf, type Span } from "../../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../../diagnostics/src/diagnosis/diagnosis";
import type { Fix } from "../../../../diagnostics/src/fixes/fix";
import { errorCount } from "../../../../diagnostics/src/render/counts";
import { isPreferred } from "../../../../diagnostics/src/repair/rank";
import { verdictText } from "../../../../diagnostics/src/repair/verdict";
import { bestConfirmed, findingsOf, tryFixes, type Finding } from "../../checks/findings";
import type { FixFinder } from "../../checks/fix-finder";
import type { OpenCheck } from "../../cli/open-check";
import { isWithin } from "../../system/files";
import { Bounds, ifAny, oneSentence } from "../bounds";
import { replacementsOf, type Replacement } from "../replacements";
import type { Session } from "../session";
import { tool, type Answer } from "../tool";

const MOST_CAUSES = 10;
/** Without a fix, the agent has to go to each of them. */
const MOST_PLACES = { withFix: 10, without: 40 };
const MOST_NOTES = 5;
/** A larger fix is for `fix` to give. */
const LONGEST_EDITS = 300;

interface CauseEntry {
  code: string | null;
  sentence: string;
  places: string[];
  fix?: Pick<Fix, "title" | "standing" | "verdict" | "doubt"> & { edits?: Replacement[] };
}

export const checkTool = tool({
  name: "check",
  description:
    "Checks the saved Rust code, as `cargo check --all-targets` does. Gives each cause of errors once, first causes " +
    "first: one sentence, its places as file:line, and the best fix that the compiler has confirmed. A sound fix does " +
    "what the code meant; a guess says what to check. Only a small fix comes with its edits; `fix` gives the diff for all.",
  input: z.strictObject({
    path: z
      .string()
      .optional()
      .describe("A package, a folder or a .rs file. Its errors come first. Default: the project."),
  }),
  example: { path: "src/lib.rs" },
  annotations: { title: "Check Rust code", readOnlyHint: true, openWorldHint: false },

  run({ path = "." }, session, call) {
    const place = session.resolve(path);
    return session.inTurn(call, async ({ check, finder }) => {
      const open = await check(path);
      const { analysis, signal } = open;
      const errors = errorsOf(analysis.problems);
      const isNear = ({ cause }: Finding): number => Number(cause.problems.some(({ file }) => isWithin(place, file)));
      const findings = (): Finding[] => findingsOf(analysis, finder, errors).sort((a, b) => isNear(b) - isNear(a));
      const leading = findings()
        .slice(0, MOST_CAUSES)
        .map(({ problem }) => problem);
      const obstacle = await tryFixes(analysis, finder, leading, {
        signal,
        oneIsEnough: true,
        onTrial: ({ code }) => call.report(`Trying a fix for ${code ?? "an error"}`),
      });
      // The trials can have found more places.
      return answerOf(findings(), obstacle, { place, open, finder, session, bounds: new Bounds() });
    });
  },
});

interface Context {
  /** What was asked about. */
  place: string;
  open: OpenCheck;
  finder: FixFinder;
  session: Session;
  bounds: Bounds;
}

function answerOf(findings: readonly Finding[], obstacle: string | undefined, context: Context): Answer {
  const { open, finder, bounds } = context;
  const { analysis, whyNotCompiled } = open;
  // Where one sound fix makes all of the code compile, every other error only follows from its cause.
  const root = findings.slice(0, MOST_CAUSES).find(({ problem }) => analysis.fixes(problem, finder).some(isPreferred));
  const told = root ? [root] : bounds.first("causes", findings, MOST_CAUSES);
  const causes = told.map((finding) => entryOf(finding, context));
  const fixless = told.filter((_, index) => !causes[index]?.fix).map(({ problem }) => problem);
  const isOutOfTime = fixless.some((problem) => analysis.mayHaveUntried(problem));
  const remarks = [
    whyNotCompiled ?? [],
    obstacle ?? (isOutOfTime ? "Not every fix was tried in the time." : []),
    fixless.flatMap((problem) => analysis.whyUntried(problem)),
    analysis.problems.filter(({ cut }) => cut).map(({ message }) => message),
    analysis.check.notices(),
  ];
  const notes = bounds.first("notes", [...new Set(remarks.flat())], MOST_NOTES).map(oneSentence);
  const errors = errorsOf(analysis.problems).length;
  const compiles = errors === 0 && !whyNotCompiled;
  const heading = errors > 0 ? errorCount(errors, root ? 1 : findings.length) : compiles && "No errors.";
  return {
    lines: [heading, ...causes.flatMap(linesOf), ...notes, bounds.sentence],
    data: { compiles, causes, notes: ifAny(notes), leftOut: bounds.leftOut },
  };
}

function entryOf({ cause, problem, sentence }: Finding, context: Context): CauseEntry {
  const { place, open, finder, session, bounds } = context;
  const { analysis, nameOf } = open;
  const indexes = new Map<string, LineIndex>();
  const placeName = ({ file, start }: Span): string => {
    const index = indexes.get(file) ?? new LineIndex(analysis.sources.read(file) ?? "");
    indexes.set(file, index);
    return `${nameOf(file)}:${index.compilerPositionAt(start).line}`;
  };
  const isNear = ({ file }: Span): number => Number(isWithin(place, file));
  const places = new Set(cause.places.toSorted((a, b) => isNear(b) - isNear(a)).map(placeName));
  if (places.size === 0 && problem.file) places.add(`${nameOf(problem.file)}:${problem.line}`);
  const fix = bestConfirmed(analysis.fixes(problem, finder));
  return {
    code: problem.code ?? session.guides.forDiagnosis(diagnose(problem))?.id ?? null,
    sentence: oneSentence(sentence),
    places: bounds.first("places", [...places], fix ? MOST_PLACES.withFix : MOST_PLACES.without),
    fix: fix && fixEntry(fix, open),
  };
}

function fixEntry({ title, standing, verdict, doubt, edits }: Fix, { analysis, nameOf }: OpenCheck): CauseEntry["fix"] {
  const named = replacementsOf(edits, analysis.sources).map((each) => ({ ...each, file: nameOf(each.file) }));
  const isSmall = JSON.stringify(named).length <= LONGEST_EDITS;
  return {
    title: oneSentence(title),
    standing,
    verdict,
    doubt: doubt && oneSentence(doubt),
    edits: isSmall ? named : undefined,
  };
}

function linesOf({ code, sentence, places, fix }: CauseEntry): string[] {
  const lines = [`${code ?? "error"}: ${sentence}`, ...(places.length > 0 ? [` At ${places.join(" ")}`] : [])];
  if (!fix) return lines;
  const { title, standing, verdict, doubt, edits = [] } = fix;
  return [
    ...lines,
    ` ${standing === "sound" ? "Fix" : "Guess"} (${verdictText({ verdict, uncovered: [] })}): ${title}`,
    ...(doubt ? [` Check: ${doubt}`] : []),
    ...edits.map((edit) => ` ${edit.file}: ${JSON.stringify(edit.old)} -> ${JSON.stringify(edit.new)}`),
  ];
}
