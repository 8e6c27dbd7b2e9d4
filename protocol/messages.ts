import type { Diagnostic, Position, WorkspaceEdit } from "vscode-languageserver-protocol";
import type { ExampleBlock, FixView, Page, PageLink, PageTarget, ProblemTarget, TestsView } from "./page";

/** `initializationOptions`. A plain client sends none, and is trusted. */
export interface ClientOptions {
  /** Turns on command links and Errata's own notifications. */
  client?: "vscode";
  trusted?: boolean;
  /** Whether rust-analyzer is running. */
  rustAnalyzer?: boolean;
  /** Whether a scaffold may come as snippet edits with tab stops. Their text is indented already. */
  takesSnippets?: boolean;
  /**
   * Any part of `Settings`. Changes come as `workspace/didChangeConfiguration` with `{errata: ...}`.
   * A `rust-analyzer` section beside them stands in for the `check` settings that are not given.
   */
  settings?: unknown;
}

/** The server puts these commands in links and code actions. This one's argument is a `PageTarget`. */
export const OPEN_PAGE_COMMAND = "errata.openPage";
/** Its argument is a fix's id. */
export const APPLY_FIX_COMMAND = "errata.applyFix";

/** Requests from the client. One that cannot be served fails with a message meant for the user. */
export interface Requests {
  "errata/page": { params: PageTarget; result: Page };
  /** The problem or written code at a place. With `nearest`, else the closest problem in the file. */
  "errata/targetAt": { params: { uri: string; position: Position; nearest?: boolean }; result: PageTarget | null };
  /** Best first. An empty query lists the file's errors, then every code. */
  "errata/lookup": { params: { query: string; uri?: string }; result: LookupItem[] };
  /** The known codes in a line of a terminal, or of a file that the server does not hold. */
  "errata/codesInLine": { params: { line: string }; result: CodeInLine[] };
  /** What to show beside a file's errors. Ask again after `errata/pagesChanged`. */
  "errata/lineNotes": { params: { uri: string }; result: LineNote[] };
  /** Which of these fixes do what one of another server's edits does. */
  "errata/sameFixes": { params: { ids: string[]; edits: WorkspaceEdit[] }; result: string[] };
  /** The edit of a fix, for the documents as they are now. */
  "errata/fixEdit": { params: { id: string }; result: WorkspaceEdit };
  /** The files of a fix, before and after it. */
  "errata/fixPreview": { params: { id: string }; result: RepairPreview["files"] };
  /** Runs the affected packages' tests on a copy that has the fix. Cancellable. */
  "errata/testFix": { params: { id: string }; result: TestsView };
  /** Searches for a repair without changing anything; apply it through `errata/fixEdit`. Cancellable. */
  "errata/fixFile": { params: { uri: string }; result: RepairPreview };
  "errata/checkExample": { params: ExampleBlock; result: { output: string; summary: string; asExpected: boolean } };
  /** Writes the example as a whole program in a file of its own. */
  "errata/scratchFile": { params: ExampleBlock; result: { uri: string } };
  /** Checks the file's project, or every known project, and answers when that is done. Cancellable. */
  "errata/check": { params: { uri?: string }; result: CheckResult };
  "errata/clearCaches": { params: object; result: { freedBytes: number } };
}

export interface ClientNotifications {
  /** All of another extension's diagnostics for one file, as they are now. */
  "errata/foreignDiagnostics": {
    uri: string;
    diagnostics: ForeignDiagnostic[];
    /** False when the compiler's among them are those of the last message, and not of a new run. */
    isRechecked?: boolean;
  };
  /** What the user sees, so that trials start there. */
  "errata/view": { visible: string[]; cursor?: { uri: string; position: Position } };
  /** Trust was granted, or rust-analyzer came or went. */
  "errata/environment": { trusted: boolean; rustAnalyzer: boolean };
  /** Stops the running checks and trials. */
  "errata/cancelWork": object;
}

export interface ServerNotifications {
  "errata/status": Status;
  /** Problems, verdicts or a registry changed: an open page may be out of date. */
  "errata/pagesChanged": object;
}

export interface Status {
  state: "idle" | "checking" | "trying" | "failed" | "untrusted";
  /** One line for the tooltip; for `failed`, the cause and the next step. */
  message: string;
}

export interface ForeignDiagnostic extends Pick<Diagnostic, "range" | "severity" | "source" | "relatedInformation"> {
  message: string;
  /** `code` or `code.value`, whatever it holds. */
  code?: string;
  /** `data.rendered`, or the text behind `code.target`. */
  rendered?: string;
}

export interface CheckResult {
  errors: number;
  warnings: number;
  /** Set where rust-analyzer shows something else: what differs, and why it may. */
  notice?: string;
}

export interface LineNote {
  /** The note belongs on the line of its position. */
  target: ProblemTarget;
  /** Plain, with backticks around code. */
  sentence: string;
  /** The best one, once it has been tried. `heading` is like "Guess (compiles)". */
  fix?: Pick<FixView, "id" | "title" | "standing"> & { heading: string };
  /** Markdown. */
  hover?: string;
}

export interface LookupItem extends PageLink {
  /** True for an error in the file that was named. */
  inFile: boolean;
}

export interface CodeInLine {
  code: string;
  title: string;
  start: number;
  end: number;
  /** The hover, with its link to the panel. */
  markdown: string;
}

export interface RepairPreview {
  /** Null when nothing could be repaired. */
  id: string | null;
  compiles: boolean;
  fixes: { code: string | null; title: string; cost: string }[];
  /** The guesses that were found and left, each with what to check. */
  guesses: { title: string; doubt?: string }[];
  /** The errors that remain, a line each. */
  remaining: string[];
  files: { uri: string; before: string; after: string }[];
}
