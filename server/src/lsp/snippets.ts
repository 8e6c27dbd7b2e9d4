import type { SnippetTextEdit, TextDocumentEdit, TextEdit } from "vscode-languageserver";

const HOLE = /(todo!\(\))/;

/** Makes a tab stop of each `todo!()` that the edits write. A file's edits are one snippet, so all of them become parts of it. */
export function withTabStops({ textDocument, edits }: TextDocumentEdit): TextDocumentEdit {
  const plain = edits as TextEdit[];
  if (!plain.some(({ newText }) => HOLE.test(newText))) return { textDocument, edits };
  let stops = 0;
  const asSnippet = ({ range, newText }: TextEdit): SnippetTextEdit => {
    const parts = newText
      .split(HOLE)
      .map((part, at) => (at % 2 === 1 ? `\${${++stops}:${part}}` : part.replace(/[$}\\]/g, "\\$&")));
    return { range, snippet: { kind: "snippet", value: parts.join("") } };
  };
  return { textDocument, edits: plain.map(asSnippet) };
}
