import path from "node:path";
import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { Finding, Rule } from "../../../diagnostics/src/authoring/finding";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import type { Failure } from "../system/failure";
import { LIMITS } from "../system/limits";
import type { AuthoringHost } from "./host";
import type { IndexedRegistry } from "./registry-index";

const ERRORS: readonly Rule[] = ["damaged-entry", "duplicate-code", "unregistered-code", "open-fence"];

export function diagnosticOf({ rule, message, range, related }: Finding, host: AuthoringHost): Diagnostic {
  const severity = ERRORS.includes(rule) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  const diagnostic = { range, message, severity, code: rule, source: "errata registry" };
  if (!related) return diagnostic;
  const location = { uri: host.uriOf(related.file), range: related.range };
  return { ...diagnostic, relatedInformation: [{ location, message: related.message }] };
}

/** Tells the host of findings, entries and failures, but only of what has changed. */
export class Announcer {
  private published = new Map<string, string>();
  private entries: Entry[] = [];
  private failures: string[] = [];

  constructor(private readonly host: AuthoringHost) {}

  announceFindings(findings: readonly Finding[]): void {
    const byFile = new Map<string, Finding[]>(Array.from(this.published.keys(), (file) => [file, []]));
    for (const finding of findings) {
      const group = byFile.get(finding.file) ?? [];
      group.push(finding);
      byFile.set(finding.file, group);
    }
    const published = new Map<string, string>();
    for (const [file, group] of byFile) {
      const shown = withinLimit(group);
      const key = JSON.stringify(shown);
      if (shown.length > 0) published.set(file, key);
      if (this.published.get(file) === key) continue;
      this.host.publish(
        this.host.uriOf(file),
        shown.map((finding) => diagnosticOf(finding, this.host)),
      );
    }
    this.published = published;
  }

  announceEntries(registries: readonly IndexedRegistry[]): void {
    const found = new Map<string, { entry: Entry; file: string; root: string }>();
    for (const { root, registry, entries } of registries) {
      for (const [code, entry] of entries) {
        if (!found.has(code))
          found.set(code, { entry, root, file: registry.records.get(code)?.main.file.path ?? root });
      }
    }
    const all = [...found.values()];
    if (all.length === this.entries.length && all.every(({ entry }, index) => entry === this.entries[index])) return;
    this.entries = all.map(({ entry }) => entry);
    this.host.onEntries(all.map(({ entry, file, root }) => ({ entry, origin: originOf(root, file) })));
  }

  announceFailures(failures: readonly Failure[]): void {
    for (const failure of failures) if (!this.failures.includes(failure.message)) this.host.report(failure);
    this.failures = failures.map(({ message }) => message);
  }
}

function originOf(root: string, file: string): string {
  return `${file.startsWith(root + path.sep) ? file.slice(root.length + 1) : file}, this workspace's registry`;
}

function withinLimit(findings: readonly Finding[]): readonly Finding[] {
  const first = findings[LIMITS.problemsPerCheck];
  if (!first) return findings;
  const more = findings.length - LIMITS.problemsPerCheck;
  const message = `This finding and those after it, ${more} in all, are not shown. \`errata registry check\` lists them.`;
  return [...findings.slice(0, LIMITS.problemsPerCheck), { ...first, message }];
}
