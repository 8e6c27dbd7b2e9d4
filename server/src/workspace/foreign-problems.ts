import { forwardedProblem } from "../../../diagnostics/src/compiler/forwarded";
import type { EditorText, Range } from "../../../diagnostics/src/compiler/positions";
import { distinctProblems, type Span } from "../../../diagnostics/src/compiler/problem";
import type { Checked } from "../../../diagnostics/src/fixes/fix";
import type { ForeignDiagnostic } from "../../../protocol/messages";
import { isOtherPeoplesCode } from "../checks/disk-sources";
import { LIMITS } from "../system/limits";
import type { Documents } from "./documents";

const [ERROR, WARNING] = [1, 2];

interface Received {
  diagnostics: ForeignDiagnostic[];
  /** The text that the ranges refer to, if the file was open when they came. */
  text: EditorText | undefined;
  checked?: Checked;
}

/** rust-analyzer's diagnostics. They answer at once, until a check of our own brings the compiler's edits. */
export class ForeignProblems {
  private readonly byFile = new Map<string, Received>();

  constructor(private readonly documents: Documents) {}

  set(file: string, all: readonly ForeignDiagnostic[]): void {
    // Its hints are the labels of an error over again, and its own findings without a code are not the compiler's.
    const diagnostics = all
      .filter(({ severity = ERROR }) => severity <= WARNING)
      .filter(({ source, code }) => source !== "rust-analyzer" || /^E\d{4}$/.test(code ?? ""))
      .toSorted((a, b) => Number(a.source === "rust-analyzer") - Number(b.source === "rust-analyzer"))
      .slice(0, LIMITS.problemsPerCheck);
    if (diagnostics.length === 0) this.byFile.delete(file);
    else this.byFile.set(file, { diagnostics, text: this.documents.openText(file) });
  }

  clear(): void {
    this.byFile.clear();
  }

  hasErrors(): boolean {
    return [...this.byFile.keys()].some((file) => this.hasErrorIn(file));
  }

  hasErrorIn(file: string): boolean {
    return this.byFile.get(file)?.diagnostics.some(({ severity = ERROR }) => severity === ERROR) ?? false;
  }

  in(file: string): Checked | undefined {
    const received = this.byFile.get(file);
    return received && (received.checked ??= this.read(file, received));
  }

  private read(file: string, { diagnostics, text }: Received): Checked {
    const texts = new Map<string, EditorText | undefined>([[file, text ?? this.documents.currentText(file)]]);
    const spanOf = (place: string | undefined, range: Range): Span | undefined => {
      if (!place) return undefined;
      if (!texts.has(place))
        texts.set(place, isOtherPeoplesCode(place) ? undefined : this.documents.currentText(place));
      const held = texts.get(place);
      return held && { file: place, start: held.offsetAt(range.start), end: held.offsetAt(range.end) };
    };
    const problems = diagnostics.flatMap((diagnostic) => {
      const span = spanOf(file, diagnostic.range);
      const related = (diagnostic.relatedInformation ?? []).flatMap(({ location, message }) => {
        const other = spanOf(this.documents.pathOf(location.uri), location.range);
        return other ? [{ span: other, message }] : [];
      });
      const level = diagnostic.severity === WARNING ? "warning" : "error";
      return span ? [forwardedProblem({ ...diagnostic, level, span, related })] : [];
    });
    const read = (place: string): string | undefined => texts.get(place)?.clean;
    const sources = { read, isEditable: (place: string) => read(place) !== undefined, files: () => [file] };
    return { sources, problems: distinctProblems(problems) };
  }
}
