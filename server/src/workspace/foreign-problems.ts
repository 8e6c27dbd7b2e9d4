import { forwardedProblem } from "../../../diagnostics/src/compiler/forwarded";
import type { EditorText, Range } from "../../../diagnostics/src/compiler/positions";
import { distinctProblems, type Span } from "../../../diagnostics/src/compiler/problem";
import type { Checked } from "../../../diagnostics/src/fixes/fix";
import type { ForeignDiagnostic } from "../../../protocol/messages";
import { isOtherPeoplesCode } from "../checks/disk-sources";
import { LIMITS } from "../system/limits";
import type { Documents } from "./documents";

const [ERROR, WARNING] = [1, 2];

/** One file's diagnostics from one source. They are read when somebody asks. */
export class ForeignReport {
  /** A file was saved since they came, and rust-analyzer has not said what its next check found. */
  isOutdated = false;
  private read: Checked | undefined;
  private readonly texts = new Map<string, EditorText | undefined>();

  /** @param textOf gives the text that the ranges refer to */
  constructor(
    readonly file: string,
    private readonly diagnostics: readonly ForeignDiagnostic[],
    private readonly documents: Documents,
    private readonly textOf: (file: string) => EditorText | undefined,
  ) {
    // An open file's text may be another by the time that it is wanted.
    if (documents.openText(file)) this.texts.set(file, textOf(file));
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity = ERROR }) => severity === ERROR);
  }

  get checked(): Checked {
    return (this.read ??= this.readProblems());
  }

  hasLine(line: number): boolean {
    return this.diagnostics.some(({ range }) => range.start.line <= line && line <= range.end.line);
  }

  private readProblems(): Checked {
    const problems = this.diagnostics.flatMap((diagnostic) => {
      const span = this.spanOf(this.file, diagnostic.range);
      const related = (diagnostic.relatedInformation ?? []).flatMap(({ location, message }) => {
        const other = this.spanOf(this.documents.pathOf(location.uri), location.range);
        return other ? [{ span: other, message }] : [];
      });
      const level = diagnostic.severity === WARNING ? "warning" : "error";
      return span ? [forwardedProblem({ ...diagnostic, level, span, related })] : [];
    });
    const read = (place: string): string | undefined => this.texts.get(place)?.clean;
    const sources = { read, isEditable: (place: string) => read(place) !== undefined, files: () => [this.file] };
    return { sources, problems: distinctProblems(problems) };
  }

  private spanOf(file: string | undefined, range: Range): Span | undefined {
    if (!file) return undefined;
    if (!this.texts.has(file))
      this.texts.set(file, file !== this.file && isOtherPeoplesCode(file) ? undefined : this.textOf(file));
    const text = this.texts.get(file);
    return text && { file, start: text.offsetAt(range.start), end: text.offsetAt(range.end) };
  }
}

/** rust-analyzer's diagnostics. They answer at once, until a check of our own brings the compiler's edits. */
export class ForeignProblems {
  /** From its run of cargo. They are about the saved text, and stay until its next run whatever is typed. */
  readonly compiled = new Map<string, ForeignReport>();
  /** From its own analysis of the open text. */
  private readonly analysed = new Map<string, ForeignReport>();

  /** Whether the client has ever passed any on. */
  areRelayed = false;

  constructor(private readonly documents: Documents) {}

  /** @param isRechecked false when the compiler's diagnostics are those of the last message */
  set(file: string, all: readonly ForeignDiagnostic[], isRechecked: boolean): void {
    const { documents } = this;
    this.areRelayed = true;
    const keep = (
      reports: Map<string, ForeignReport>,
      kept: ForeignDiagnostic[],
      textOf: Documents["savedText"],
    ): void => {
      if (kept.length === 0) reports.delete(file);
      else reports.set(file, new ForeignReport(file, kept.slice(0, LIMITS.problemsPerCheck), documents, textOf));
    };
    // Its hints are the labels of an error over again, and its own findings without a code are not the compiler's.
    const diagnostics = all.filter(({ severity = ERROR }) => severity <= WARNING);
    const own = diagnostics.filter(({ source, code }) => source === "rust-analyzer" && /^E\d{4}$/.test(code ?? ""));
    const compilers = diagnostics.filter(({ source }) => source !== "rust-analyzer");
    keep(this.analysed, own, (place) => documents.currentText(place));
    if (isRechecked) keep(this.compiled, compilers, (place) => documents.savedText(place));
  }

  outdate(): void {
    for (const report of this.compiled.values()) report.isOutdated = true;
  }

  hasErrors(): boolean {
    return [...this.compiled.values(), ...this.analysed.values()].some((report) => report.hasErrors);
  }

  /** The compiler's come first. */
  in(file: string): ForeignReport[] {
    return [this.compiled.get(file) ?? [], this.analysed.get(file) ?? []].flat();
  }
}
