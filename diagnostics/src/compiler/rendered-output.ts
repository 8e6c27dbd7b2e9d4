import type { Problem } from "./problem";
import { CAUSE, diagnosticOf, isExcerptRow, startsNote } from "./rendered-diagnostic";
import { ARROW, headingOf, type Heading } from "./rendered-heading";
import { problemInJson, textInCutJson } from "./rendered-json";
import { afterPrefix, logLines } from "./rendered-lines";

/** Closing remarks of rustc and cargo, which are written like diagnostics. */
const SUMMARY =
  /^(aborting due to|\d+ warnings? emitted|build failed(,|$)|`[^`]*` \([^)]*\) generated \d+ warning|[Cc]ould not (compile|document) `)/;
const CODES_IN_SUMMARY = /(?:try `rustc --explain|Some errors have detailed explanations:|Some errors occurred:) (.*)/;
const CARGO_STATUS = /^ *(?:Compiling|Checking|Building|Finished|Running|Downloading|Updating|Blocking|Documenting) /;
const JSON_START = /\{"(?:reason|\$message_type|message|children|rendered)":/;
/** Marks of a log that are no part of a sentence, such as `[INFO] `, `#8 1.20 `, `api | ` and `> `. */
const LOG_PREFIX = /^[\s\d#.>]*$|[\]|>] +$/;

/**
 * The problems in text that holds the output of rustc or cargo, in any of their formats and however
 * it was logged or cut. With no source at hand they have no spans; the labels' texts are notes.
 */
export function readCompilerOutput(text: string): Problem[] {
  const lines = logLines(text);
  const problems = withRepeatedLintsNamed(withoutSummaries(problemsIn(lines)));
  return [...problems, ...problemsCutOff(lines, problems)];
}

function problemsIn(lines: readonly string[], { json } = { json: true }): Problem[] {
  const problems: Problem[] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at] ?? "";
    const heading = headingAt(lines, at);
    if (heading) {
      const block = blockAt(lines, at, heading);
      problems.push(diagnosticOf(heading, block));
      at += block.length;
    } else if (json && !isExcerptRow(line)) {
      const message = line === "{" ? prettyJsonAt(lines, at) : [line.slice(Math.max(0, line.search(JSON_START)))];
      for (const problem of problemsInJson(message.join(""))) problems.push(problem);
      at += message.length;
    } else at++;
  }
  return problems;
}

function problemsInJson(json: string): Problem[] {
  if (!json.includes('":')) return [];
  const problem = problemInJson(json);
  if (problem) return [problem];
  const text = textInCutJson(json);
  return text ? problemsIn(logLines(text), { json: false }) : [];
}

function prettyJsonAt(lines: readonly string[], start: number): string[] {
  let end = start + 1;
  while (/^\s+["{}[\]]/.test(lines[end] ?? "")) end++;
  return lines.slice(start, lines[end] === "}" ? end + 1 : end);
}

/** Other tools write `error: ` too, so after unknown text it counts only with a code or a place. */
function headingAt(lines: readonly string[], at: number): Heading | null {
  const line = lines[at] ?? "";
  const heading = headingOf(line);
  if (!heading || isExcerptRow(heading.prefix) || /"\w+": ?["{[]|\\n/.test(heading.prefix)) return null;
  if (heading.code || heading.place || LOG_PREFIX.test(heading.prefix)) return heading;
  const next = lines[at + 1] ?? "";
  return ARROW.test(afterPrefix(next, heading.prefix) ?? next) ? heading : null;
}

/** The lines of the diagnostic that starts at `start`, without the log's prefix. */
function blockAt(lines: readonly string[], start: number, heading: Heading): string[] {
  const block = [(lines[start] ?? "").slice(heading.prefix.length).trimEnd()];
  let part: "heading" | "excerpt" | "note" | "cause" = "heading";
  for (let at = start + 1; at < lines.length; at++) {
    const raw = lines[at] ?? "";
    const unprefixed = afterPrefix(raw, heading.prefix);
    const line = (unprefixed ?? raw).trimEnd();
    const afterGap = block.at(-1) === "";
    if (line === CAUSE) part = "cause";
    else if (part === "cause" && /^(\s|$)/.test(line)) {
      if (headingOf(line)?.code) break;
    } else if (isExcerptRow(line) || startsNote(line)) {
      // After a gap, an excerpt belongs to a diagnostic whose heading was lost.
      if (afterGap && part !== "heading" && !(part === "note" && startsNote(line))) break;
      part = startsNote(line) ? "note" : "excerpt";
    } else if (line !== "") {
      const indented = /^\s{6}/.test(line);
      const next = headingOf(line);
      if (unprefixed === null || CARGO_STATUS.test(line) || CODES_IN_SUMMARY.test(line)) break;
      if (line.startsWith("{") || JSON_START.test(line) || (next && (next.code || !indented))) break;
      const continues = part === "note" ? indented || isOldFormat(block) : part === "heading" && !afterGap;
      if (!continues || (heading.place && !isOldFormat(block))) break;
    }
    block.push(line);
  }
  return block;
}

function isOldFormat(block: readonly string[]): boolean {
  return /:\d+: \d+:\d+ (error|warning)/.test((block[0] ?? "").slice(0, 500));
}

/** "could not compile" is kept when it is all there is and gives a cause, as when rustc was killed. */
function withoutSummaries(problems: readonly Problem[]): Problem[] {
  const own = problems.filter(({ message }) => !SUMMARY.test(message));
  if (own.some(({ level }) => level === "error")) return own;
  return problems.filter(({ message, rendered }) => !SUMMARY.test(message) || rendered.includes(`\n${CAUSE}\n`));
}

/** rustc names a lint only the first time; later ones are known by having the same wording. */
function withRepeatedLintsNamed(problems: readonly Problem[]): Problem[] {
  const lints = new Map<string, string>();
  return problems.map((problem) => {
    const wording = `${problem.level} ${problem.message.replace(/`[^`]*`/g, "``")}`;
    if (problem.code && /^[a-z]/.test(problem.code)) lints.set(wording, problem.code);
    return { ...problem, code: problem.code ?? lints.get(wording) ?? null };
  });
}

/** The end of a log lists the codes of errors that have scrolled out of it. */
function problemsCutOff(lines: readonly string[], found: readonly Problem[]): Problem[] {
  const listed = lines.flatMap((line) => CODES_IN_SUMMARY.exec(line)?.[1]?.match(/\bE\d{4}\b/g) ?? []);
  const known = new Set(found.map(({ code }) => code));
  const message = "the output names this error, but does not show it";
  return [...new Set(listed)]
    .filter((code) => !known.has(code))
    .map((code) => diagnosticOf({ prefix: "", level: "error", code, message }, [`error[${code}]: ${message}`]));
}
