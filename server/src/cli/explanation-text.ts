import type { Diagnosis } from "../../../diagnostics/src/diagnosis/diagnosis";
import { causesFor, type Guide } from "../../../diagnostics/src/guides/guide";
import { isErrorCode } from "../../../diagnostics/src/registry/codes";
import { terminalMarkdown } from "../../../diagnostics/src/render/terminal-markdown";
import type { Found, StoredCatalog } from "../registry/stored-catalog";

export interface Explanation {
  found: Found | undefined;
  guide: Guide | undefined;
  /** The error that was asked about, which decides the order of the guide's causes. */
  diagnosis?: Diagnosis;
}

export function wantsColour(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Errata's guide, then the compiler's text. */
export function explanationText({ found, guide, diagnosis }: Explanation, colour: boolean): string {
  const parts = guide ? [`# ${found?.entry.code ?? guide.id}: ${guide.title}`, guideMarkdown(guide, diagnosis)] : [];
  if (found) {
    const { code, status, title, markdown } = found.entry;
    const name = status === "active" ? code : `${code}, ${status}`;
    const heading = guide ? "The compiler's explanation" : name;
    parts.push(`# ${heading} (${found.origin})`, markdown.trim() === "" ? title : markdown);
  }
  return terminalMarkdown(parts.join("\n\n"), colour);
}

export function guideMarkdown(guide: Guide, diagnosis?: Diagnosis): string {
  const causes = causesFor(guide, diagnosis).map(
    ({ title, markdown, matches }) => `## ${title}${matches ? " (matches your error)" : ""}\n\n${markdown.trim()}`,
  );
  const reading = guide.reading.map(({ title, url }) => `- ${title}: <${url}>`).join("\n");
  return [guide.summary, ...causes, ...(reading ? ["## Further reading", reading] : [])].join("\n\n");
}

export function unknownCodeText(code: string, catalog: StoredCatalog, registry: string | undefined): string {
  const shown = code.length > 80 ? `${code.slice(0, 80)}…` : code;
  const kind = isErrorCode(code) ? "error code" : "error code or lint";
  const verdict = registry === undefined ? `${shown} is not a known ${kind}.` : `${shown} is not in ${registry}.`;
  const nearest = catalog.nearest(code).map((entry) => `  ${entry.code}  ${entry.title}`);
  if (nearest.length > 0) return [`${verdict} The nearest are:`, ...nearest].join("\n");
  return `${verdict} Find a code by its words with \`errata search\`.`;
}
