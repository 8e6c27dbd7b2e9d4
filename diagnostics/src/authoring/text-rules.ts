import type { Entry } from "../registry/entry";
import type { Fence } from "../registry/fences";
import type { Place } from "../registry/formats/registry";
import type { Stretch } from "../registry/formats/registry-file";
import { Explanation, headOf } from "./explanation";
import { locate, type Finding, type Rule } from "./finding";
import { COLUMNS, isTooLong, paragraphsOf, widthOf } from "./prose";

const INTERNAL = /^#+ This error code is internal\b/m;
const ATTRIBUTES = "compile_fail, ignore, no_run, should_panic, an edition such as edition2021, or an error code";

/** What can be said of one explanation without looking at any other. */
export function lintText(place: Place, entry: Entry): Finding[] {
  const { code, body, form } = place.declaration;
  if (!body || entry.status === "unexplained") return [];
  const text = new Explanation(body);
  const findings: Finding[] = [];
  const report = (rule: Rule, stretch: Stretch, message: string): void => {
    findings.push({ code, rule, message, ...locate(place.file, stretch) });
  };

  if (entry.status === "active" && !showsItsError(code, text.fences) && !INTERNAL.test(body.markdown)) {
    const message = `${code} has no example marked \`compile_fail,${code}\`.`;
    findings.push({ code, rule: "no-failing-example", message, ...headOf(place) });
  }
  for (const fence of text.fences) {
    for (const word of new Set(fence.attributes.unknown)) {
      const message = `\`${word}\` is not a fence attribute. Use ${ATTRIBUTES}.`;
      report("unknown-fence-attribute", text.stretchOf(fence.line), message);
    }
    if (fence.open) report("open-fence", text.stretchOf(fence.line), "This fence is never closed.");
  }
  // A page starts with its text, and whether its last line is ended depends on the editor that saved it.
  if (form === "long" && !body.markdown.startsWith("\n")) {
    report("missing-newline", text.stretchOf(0), `The text of ${code} should start with a new line.`);
  }
  if (form === "long" && !body.markdown.endsWith("\n")) {
    const last = text.stretchOf(text.segments.at(-1)?.endLine ?? 0);
    report("missing-newline", last, `The text of ${code} should end with a new line.`);
  }
  for (const segment of text.segments) {
    if (segment.kind !== "prose" || !segment.text.split("\n").some(isTooLong)) continue;
    for (const paragraph of paragraphsOf(segment)) {
      paragraph.lines.forEach((line, index) => {
        if (!isTooLong(line)) return;
        const message = `This line has ${widthOf(line.trimEnd())} columns. Wrap prose at ${COLUMNS}.`;
        report("long-line", text.stretchOf(paragraph.line + index), message);
      });
    }
  }
  return findings;
}

/** Some errors need a second crate or another target. An example that says why it is not run stands in for those. */
function showsItsError(code: string, fences: readonly Fence[]): boolean {
  const failing = fences.filter(({ attributes }) => attributes.isRust && attributes.compileFail);
  if (failing.some(({ attributes }) => attributes.codes.includes(code))) return true;
  const isExcused = ({ attributes }: Fence): boolean =>
    attributes.ignore && (attributes.reason !== undefined || attributes.codes.includes(code));
  return fences.some(isExcused) && failing.every(isExcused);
}
