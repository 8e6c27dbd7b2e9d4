import type { Change } from "../compiler/edits";
import { RETIRED_NOTE } from "../registry/entry-from-markdown";
import type { Fence } from "../registry/fences";
import { prefixOf, nextFreeCode, type Place, type Registry } from "../registry/formats/registry";
import { contains, fileOffset } from "../registry/formats/registry-file";
import { addEntry, listPage } from "./add-entry";
import { Explanation } from "./explanation";
import type { Finding } from "./finding";
import { paragraphsOf, rewrap } from "./prose";
import { changeIn, type RegistryFix } from "./registry-fix";

/** The ways to mend a finding, best first. */
export function fixesFor(finding: Finding, registry: Registry): RegistryFix[] {
  if (finding.code === null) return [];
  if (finding.rule === "unregistered-code") return register(finding, finding.code, registry);
  if (finding.rule === "unlisted-page") return listPage(registry, finding.code);
  const place = registry.records.get(finding.code)?.main;
  if (!place) return [];
  const { body } = place.declaration;
  if (!body) return finding.rule === "never-emitted" ? commentOut(place) : [];
  const text = new Explanation(body);
  switch (finding.rule) {
    case "long-line":
      return rewrapAt(place, text, place.file.lines.offsetAt(finding.range.start));
    case "no-failing-example":
      return addCodeToFence(place, text);
    case "never-emitted":
      return [retire(place, text)];
    case "missing-newline":
      return [addNewlines(place, text)];
    default:
      return [];
  }
}

function fixIn({ file }: Place, title: string, changes: readonly Change[]): RegistryFix {
  return { title, edits: changes.map((change) => changeIn(file, change)) };
}

function insertion(at: number, text: string): Change {
  return { start: at, end: at, text };
}

function rewrapAt(place: Place, text: Explanation, offset: number): RegistryFix[] {
  // In a string with escapes, the text to write is not the text that was read.
  if (text.body.offsets) return [];
  for (const paragraph of text.segments.flatMap((segment) => (segment.kind === "prose" ? paragraphsOf(segment) : []))) {
    const stretch = text.stretchOf(paragraph.line, paragraph.line + paragraph.lines.length - 1);
    if (!contains(stretch, offset)) continue;
    const filled = rewrap(paragraph);
    if (filled !== paragraph.lines.join("\n"))
      return [fixIn(place, "Rewrap the paragraph", [{ ...stretch, text: filled }])];
  }
  return [];
}

function failingFences(text: Explanation): Fence[] {
  return text.fences.filter(({ attributes }) => attributes.isRust && attributes.compileFail);
}

function withInfo(text: Explanation, fence: Fence, info: string): Change {
  return { ...text.stretchOf(fence.line), text: fence.indent + fence.marker + info };
}

function addCodeToFence(place: Place, text: Explanation): RegistryFix[] {
  const { code } = place.declaration;
  const fences = failingFences(text).slice(0, 5);
  return fences.map((fence) => {
    const { line } = place.file.lines.positionAt(text.stretchOf(fence.line).start);
    const title = `Add ${code} to the \`compile_fail\` fence${fences.length > 1 ? ` on line ${line + 1}` : ""}`;
    const { start, end } = text.stretchOf(fence.line);
    const at = start + place.file.lines.text.slice(start, end).indexOf("compile_fail") + "compile_fail".length;
    return fixIn(place, title, [insertion(at, `,${code}`)]);
  });
}

/** An example of an error that is gone would no longer fail with it, so it is set aside too. */
function retire(place: Place, text: Explanation): RegistryFix {
  const { code, form } = place.declaration;
  const { body } = text;
  const note = body.markdown.startsWith("\n")
    ? insertion(fileOffset(body, 1), `${RETIRED_NOTE}\n\n`)
    : insertion(body.start, `${form === "long" ? "\n" : ""}${RETIRED_NOTE}\n\n`);
  const examples = failingFences(text).filter(({ attributes }) => attributes.codes.includes(code));
  const ignored = examples.map((fence) => withInfo(text, fence, "ignore (no longer emitted)"));
  return fixIn(place, `Mark ${code} as retired`, [note, ...ignored]);
}

/** An entry with no text has no place for the note. */
function commentOut(place: Place): RegistryFix[] {
  const { code, start, end, form } = place.declaration;
  if (form !== "short") return [];
  const { lines } = place.file;
  const isLastOnLine = lines.offsetAt({ ...lines.positionAt(end), character: Infinity }) === end;
  const changes = isLastOnLine ? [insertion(start, "// ")] : [insertion(start, "/* "), insertion(end, " */")];
  return [fixIn(place, `Mark ${code} as retired by commenting it out`, changes)];
}

function addNewlines(place: Place, { body }: Explanation): RegistryFix {
  const first = body.markdown.startsWith("\n") ? [] : [insertion(body.start, "\n")];
  const last = body.markdown.endsWith("\n") ? [] : [insertion(body.end, "\n")];
  return fixIn(place, "Start and end the text with a new line", [...first, ...last]);
}

function register({ file, range }: Finding, code: string, registry: Registry): RegistryFix[] {
  const next = nextFreeCode(registry, prefixOf(code));
  const renumbered = next === undefined || next === code ? [] : addEntry(registry, next);
  return [
    // A code that was withdrawn is never given a second meaning.
    ...(registry.records.has(code) ? [] : addEntry(registry, code)),
    ...renumbered.map((fix) => ({
      ...fix,
      title: `${fix.title}, and use it here`,
      edits: [...fix.edits, { file, range, text: next ?? code }],
    })),
  ];
}
