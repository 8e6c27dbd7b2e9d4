import { LineIndex } from "../compiler/positions";
import type { Problem, Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { inSourceOrder, samePlace } from "../compiler/spans";
import { diagnose } from "../diagnosis/diagnosis";
import { untoldNotes } from "../diagnosis/remarks";
import type { Standing } from "../fixes/fix";
import type { CauseStory } from "../stories/causes/tell-cause";
import type { Story, TraitStory, TypePart, TypeStory } from "../stories/story";
import { withoutControls } from "./plain-text";
import { furtherLabels, rejections } from "./terminal-labels";
import { oneLine, padded, widthOf, wrapped } from "./terminal-layout";
import { listing, type Annotation, type Canvas } from "./terminal-listing";
import { placeRows } from "./terminal-places";
import { painter, paintSentence, type Tone } from "./terminal-style";
import { terminalTimeline } from "./terminal-timeline";

export interface TerminalFix {
  title: string;
  cost: string;
  /** Empty when the fix is untried. */
  verdictText: string;
  standing: Standing;
  doubt?: string;
}

const STANDING_WORDS = { sound: "", guess: "a guess", scaffold: "a scaffold to fill in" };

export interface TerminalProblem {
  problem: Problem;
  sources: Sources;
  story?: Story;
  /** Set where the problem stands for all those of its cause. */
  cause?: CauseStory;
  /** The guide's sentence, shown when there is no story. */
  summary?: string;
  fixes: readonly TerminalFix[];
  displayName: (file: string) => string;
  colour: boolean;
  /** The terminal's columns. */
  width?: number;
}

const WIDEST = 100;
const NARROWEST = 50;
/** In characters, of the types that have a trait. */
const LONGEST_LIST = 200;
const MARGIN = "  ";

/** One problem as `errata check` prints it. It ends with a line end. */
export function terminalProblem(view: TerminalProblem): string {
  const { problem, sources, story, cause, displayName } = view;
  const width = Math.max(NARROWEST, Math.min(view.width || WIDEST, WIDEST)) - MARGIN.length;
  const canvas: Canvas = { paint: painter(view.colour), width, sources, displayName, file: problem.file };
  const sections = [
    [...paragraph(canvas, cause?.sentence ?? story?.summary ?? view.summary ?? ""), ...sourceRows(canvas, cause)],
    cause && story && !cause.isWhole ? paragraph(canvas, story.summary) : [],
    story ? storyRows(canvas, problem, story) : compilerRows(canvas, problem),
    story ? noteRows(canvas, problem) : [],
    cause && cause.places.length > 1 ? [canvas.paint("bold", "Places"), ...placeRows(canvas, cause.places)] : [],
    fixRows(canvas, view.fixes),
  ];
  const body = sections
    .filter((rows) => rows.length > 0)
    .map((rows) => rows.map((row) => (MARGIN + row).trimEnd()).join("\n"));
  return `${[heading(canvas, problem), ...body].join("\n\n")}\n`;
}

function heading({ paint, displayName }: Canvas, { level, code, message, file, line, column }: Problem): string {
  const title = `${paint(level === "error" ? "red" : "yellow", code ? `${level}[${oneLine(code)}]` : level)}${paint("bold", `: ${oneLine(message.split("\n", 1)[0] ?? "")}`)}`;
  return file ? `${title}\n${MARGIN}${paint("dim", "-->")} ${oneLine(displayName(file))}:${line}:${column}` : title;
}

/** A dependency's item that the cause speaks of. The path is whole, so that a terminal makes a link of it. */
function sourceRows({ paint, sources, displayName }: Canvas, cause: CauseStory | undefined): string[] {
  if (!cause?.guide || !cause.origin) return [];
  const { file, start } = cause.origin;
  const line = new LineIndex(sources.read(file) ?? "").positionAt(start).line + 1;
  return [paint("dim", `${cause.isWhole ? "At" : "Its source:"} ${oneLine(displayName(file))}:${line}`)];
}

function paragraph({ paint, width }: Canvas, text: string, first = "", hang = 0): string[] {
  return wrapped(text, width - hang).map(
    (line, at) => (at === 0 ? first : " ".repeat(hang)) + paintSentence(paint, line),
  );
}

function storyRows(canvas: Canvas, problem: Problem, story: Story): string[] {
  if (story.kind === "ownership") {
    const further = furtherLabels(problem, canvas.sources, story.steps);
    return [...terminalTimeline(canvas, story), ...(further.length > 0 ? ["", ...listing(canvas, further)] : [])];
  }
  const rejected = rejections(diagnose(problem, canvas.sources));
  const origin =
    story.kind === "types" &&
    !rejected.some(({ place }) => story.origin && samePlace(place, story.origin.place)) &&
    story.origin;
  const told: Annotation[] = origin ? [{ ...origin, tone: "blue", rejected: false }, ...rejected] : rejected;
  const annotations = inSourceOrder([...told, ...furtherLabels(problem, canvas.sources, told)]);
  return [
    ...listing(canvas, annotations),
    "",
    ...(story.kind === "types" ? typeRows(canvas, story) : chainRows(canvas, story)),
  ];
}

/** The two types one above the other, with carets under what differs. Long ones go on in further blocks. */
function typeRows({ paint, width }: Canvas, { parts }: TypeStory): string[] {
  const blocks: (TypePart & { width: number })[][] = [[]];
  let used = 0;
  for (const part of parts) {
    const [expected, found] = [oneLine(part.expected), oneLine(part.found)];
    const own = Math.max(widthOf(expected), widthOf(found));
    if (used > 0 && used + own > width - "expected  ".length) [blocks[blocks.length], used] = [[], 0];
    blocks.at(-1)?.push({ ...part, expected, found, width: own });
    used += own;
  }
  return blocks.flatMap((block, at) => {
    const row = (side: "expected" | "found", tone: Tone): string =>
      paint("dim", padded(at === 0 ? side : "…", "expected  ".length)) +
      block.map((part) => paint(part.differs ? tone : "plain", padded(part[side], part.width))).join("");
    const carets = block.map((part) => (part.differs ? "^" : " ").repeat(part.width)).join("");
    const needsCarets = parts.length > 1 && carets.includes("^");
    return [
      row("expected", "green"),
      row("found", "red"),
      ...(needsCarets ? [`${" ".repeat("expected  ".length)}${paint("red", carets.trimEnd())}`] : []),
    ];
  });
}

function chainRows(canvas: Canvas, { chain, implementors, moreImplementors }: TraitStory): string[] {
  const { paint } = canvas;
  const links = chain.flatMap(({ text, place }, at) => {
    const marker = at === chain.length - 1 ? paint("red", "✗ ") : paint("blue", `${at + 1}.`);
    const where = place ? ` (${placeName(canvas, place)})` : "";
    return paragraph(canvas, text + where, `${marker} `, 3);
  });
  if (implementors.length === 0) return links;
  const shown = implementors.filter((_, at) => at === 0 || implementors.slice(0, at + 1).join().length <= LONGEST_LIST);
  const types = shown.map((type) => `\`${type}\``).join(", ");
  const more = moreImplementors + implementors.length - shown.length;
  return [...links, "", ...paragraph(canvas, `Types that do have it: ${types}${more > 0 ? ` and ${more} more` : ""}.`)];
}

function placeName({ sources, displayName }: Canvas, { file, start }: Span): string {
  return `${displayName(file)}:${new LineIndex(sources.read(file) ?? "").positionAt(start).line + 1}`;
}

function noteRows(canvas: Canvas, problem: Problem): string[] {
  return untoldNotes(problem).flatMap(({ level, message }) =>
    paragraph(canvas, message, canvas.paint("dim", `${level}: `), level.length + 2),
  );
}

/** The compiler's own text, less the heading and place that are already shown. */
function compilerRows({ paint }: Canvas, { rendered, file }: Problem): string[] {
  const [, ...lines] = withoutControls(rendered).trimEnd().split("\n");
  const arrow = file ? lines.findIndex((line) => /^\s*--> /.test(line)) : -1;
  const isOwnPlace =
    arrow >= 0 && /^\s*\|$/.test(lines[arrow + 1] ?? "") && !lines.some((line) => /^\s*::: /.test(line));
  if (isOwnPlace && !lines.slice(0, arrow).some((line) => /^(note|help)/.test(line))) lines.splice(arrow, 2);
  return lines.map((line) => {
    const gutter = /^\s*\d* \|/.exec(line)?.[0] ?? "";
    const isUnderline = gutter !== "" && !/\d/.test(gutter) && line.includes("^");
    return paint("dim", gutter) + paint(isUnderline ? "red" : "plain", line.slice(gutter.length));
  });
}

function fixRows(canvas: Canvas, fixes: readonly TerminalFix[]): string[] {
  const { paint } = canvas;
  if (fixes.length === 0) return [];
  const rows = fixes.flatMap(({ title, cost, verdictText, standing, doubt }) => {
    const isConfirmed = standing === "sound" && /^(compiles|removes)/.test(verdictText);
    const details = [
      verdictText || "not tried",
      STANDING_WORDS[standing],
      cost !== doubt && cost,
      doubt && `check: ${doubt}`,
    ]
      .filter(Boolean)
      .join(" · ");
    return [
      ...paragraph(canvas, title, `${isConfirmed ? paint("green", "✓") : paint("yellow", "•")} `, 2),
      ...wrapped(details, canvas.width - 2).map((line) => `  ${paint("dim", line)}`),
    ];
  });
  return [paint("bold", fixes.length === 1 ? "Fix" : "Fixes"), ...rows];
}
