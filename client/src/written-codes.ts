import * as vscode from "vscode";
import { OPEN_PAGE_COMMAND, type CodeInLine } from "../../protocol/messages";
import { mayHoldCode } from "./code-shapes";
import { hasServerHover, namesRegistries } from "./documents";
import type { LazySession } from "./lazy-session";

const TEXT_DOCUMENTS = ["markdown", "log", "Log", "plaintext", "rust", { pattern: "**/*.{stderr,log}" }];
/** How much of a line is read on each side of the pointer; a log's line can be megabytes long. */
const HOVER_REACH = 200;
const TERMINAL_LINE_LIMIT = 10_000;

interface CodeLink extends vscode.TerminalLink {
  code: string;
}

/** Hovers in files that the server does not hold, and links in the terminal. */
export function registerWrittenCodes(session: LazySession): vscode.Disposable[] {
  const codesIn = async (line: string): Promise<CodeInLine[]> =>
    mayHoldCode(line, session.isLoaded || namesRegistries()) ? (await session.load()).codesInLine(line) : [];

  async function provideHover(document: vscode.TextDocument, at: vscode.Position): Promise<vscode.Hover | undefined> {
    if (hasServerHover(document)) return undefined;
    if (vscode.workspace.getConfiguration("errata").get("hover.detail") === "off") return undefined;
    const from = Math.max(0, at.character - HOVER_REACH);
    const codes = await codesIn(document.lineAt(at).text.slice(from, at.character + HOVER_REACH));
    const code = codes.find(({ start, end }) => from + start <= at.character && at.character <= from + end);
    if (!code) return undefined;
    const text = new vscode.MarkdownString(code.markdown);
    text.isTrusted = { enabledCommands: [OPEN_PAGE_COMMAND] };
    return new vscode.Hover(text, new vscode.Range(at.line, from + code.start, at.line, from + code.end));
  }

  return [
    vscode.languages.registerHoverProvider(TEXT_DOCUMENTS, { provideHover }),
    vscode.window.registerTerminalLinkProvider({
      provideTerminalLinks: async ({ line }) =>
        (await codesIn(line.slice(0, TERMINAL_LINE_LIMIT))).map(({ code, start, end }) => ({
          code,
          startIndex: start,
          length: end - start,
          tooltip: `Explain ${code}`,
        })),
      handleTerminalLink: async ({ code }: CodeLink) => (await session.load()).run("errata.lookup", code),
    }),
  ];
}
