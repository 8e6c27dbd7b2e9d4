import type { ReportingDescriptor } from "sarif";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../../diagnostics/src/diagnosis/diagnosis";
import { inertMarkdown } from "../../../../diagnostics/src/render/safe-markdown";
import { guideMarkdown } from "../explanation-text";
import type { Report } from "./report";

const UNEXPLAINED = "A problem that the compiler or cargo reports, and that has no explanation.";

/** The rules that a log's results name: codes, lints, and the guides to errors that have no code. */
export class SarifRules {
  readonly all: ReportingDescriptor[] = [];

  constructor(private readonly report: Pick<Report, "guides" | "catalog">) {}

  referenceFor(problem: Problem): { ruleId: string; ruleIndex: number } {
    const ruleId = problem.code ?? this.report.guides.forDiagnosis(diagnose(problem))?.id ?? problem.level;
    if (!this.all.some(({ id }) => id === ruleId)) this.all.push(this.ruleFor(ruleId, problem));
    return { ruleId, ruleIndex: this.all.findIndex(({ id }) => id === ruleId) };
  }

  private ruleFor(id: string, { level }: Problem): ReportingDescriptor {
    const guide = this.report.guides.find(id);
    const entry = this.report.catalog.find(id)?.entry;
    const title = guide?.title ?? entry?.title ?? UNEXPLAINED;
    const help = inertMarkdown(guide ? guideMarkdown({ ...guide, reading: [] }) : entry?.markdown.trim() || title);
    return {
      id,
      shortDescription: { text: title },
      fullDescription: { text: guide?.summary ?? title },
      help: { text: help, markdown: help },
      helpUri: /^E\d{4}$/.test(id) ? `https://doc.rust-lang.org/error_codes/${id}.html` : guide?.reading[0]?.url,
      defaultConfiguration: { level },
    };
  }
}
