// How many borrow-checker errors in the toolchain's documentation get a story. `--print` shows each one.
import { errorsOf, type Problem, type Span } from "../../diagnostics/src/compiler/problem";
import { terminalProblem } from "../../diagnostics/src/render/terminal-problem";
import type { Story } from "../../diagnostics/src/stories/story";
import { tellStory } from "../support/stories";
import { rustParser } from "../support/rustc";
import { checkSource } from "./check-source";
import { bookListings, indexExamples } from "./programs";

const TARGET = 0.95;
/** Every error that the borrow checker reports, whether or not Errata has a story for it. */
const BORROW_CHECKER =
  /^E0(373|381|382|384|499|50[0-35-9]|510|515|521|524|594|596|597|621|626|700|712|713|716)$|^lifetime may not live|^captured variable cannot escape/;

/** The places that the compiler labels, in the error and its notes. Advice about the type's definition is no step. */
function labelledPlaces({ labels, notes }: Problem) {
  return [...labels, ...notes.filter(({ message }) => !message.includes("`Clone`")).flatMap((note) => note.labels)];
}

function hasSeveralSteps(problem: Problem) {
  return new Set(labelledPlaces(problem).map(({ start, end }) => `${start}:${end}`)).size > 1;
}

/**
 * The first step may be the declaration at fault, which the compiler does not point at.
 * A suggestion that inserts `mut` has no width, so a step there may cover the word that follows.
 */
function pointsAtCompilerSpans(story: Story | undefined, problem: Problem) {
  const spans: Span[] = [...labelledPlaces(problem), ...problem.suggestions.flatMap(({ edits }) => edits)];
  const isCompilers = (place: Span) =>
    spans.some(({ start, end }) => start === place.start && (end === place.end || end === start));
  return story?.kind === "ownership" && story.steps.every(({ place }, at) => at === 0 || isCompilers(place));
}

async function main() {
  const results = [];
  for (const [set, programs] of [
    ["The book's listings", await bookListings()],
    ["The error index's examples", await indexExamples()],
  ] as const) {
    for (const { name, source, edition } of programs) {
      const { sources, problems } = await checkSource(source, edition);
      for (const problem of errorsOf(problems).filter(({ code, message }) => BORROW_CHECKER.test(code ?? message))) {
        const story = tellStory(problem, sources, await rustParser());
        const told = pointsAtCompilerSpans(story, problem);
        results.push({ set, name, problem, told, several: hasSeveralSteps(problem) });
        if (!process.argv.includes("--print")) continue;
        console.log(terminalProblem({ problem, sources, story, fixes: [], displayName: () => name, colour: false }));
      }
    }
  }

  const share = (some: { told: boolean }[]) => some.filter(({ told }) => told).length / some.length;
  const cell = (some: { told: boolean }[]) =>
    `${some.filter(({ told }) => told).length} of ${some.length} (${(100 * share(some)).toFixed(1)}%)`;
  console.log("| Programs | Errors with several labelled places | With one | All |\n| --- | --- | --- | --- |");
  for (const set of [...new Set(results.map((result) => result.set)), "Both"]) {
    const rows = results.filter((result) => set === "Both" || result.set === set);
    const cells = [rows.filter(({ several }) => several), rows.filter(({ several }) => !several), rows].map(cell);
    console.log(`| ${set} | ${cells.join(" | ")} |`);
  }
  console.log("\nWithout a story:");
  for (const { name, problem } of results.filter(({ told }) => !told)) console.log(`- ${name}: ${problem.message}`);
  if (share(results.filter(({ several }) => several)) < TARGET) process.exitCode = 1;
}

void main();
