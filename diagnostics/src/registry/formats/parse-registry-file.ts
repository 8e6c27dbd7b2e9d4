import { LineIndex, cleanText } from "../../compiler/positions";
import { isErrorCode } from "../codes";
import { readMacros } from "./macros";
import type { FileContents, RegistryFile } from "./registry-file";

/** The code that a file such as `error_codes/E0001.md` explains. */
export function pageCode(path: string): string | undefined {
  if (!path.endsWith(".md")) return undefined;
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1, -".md".length);
  return isErrorCode(name) ? name : undefined;
}

/** A page, or Rust source with any of the registry macros. `code` names a page whose file name does not. */
export function parseRegistryFile(path: string, saved: string, code = pageCode(path)): RegistryFile {
  // Classic Mac line ends: an editor shows them as lines, so they are read as lines.
  const text = cleanText(saved).replaceAll("\r", "\n");
  const contents = code ? readPage(code, text) : readMacros(text);
  const lost = text.indexOf("\ufffd");
  if (lost >= 0) {
    const message = "A character here was lost to a wrong encoding. Type it again, and save the file as UTF-8.";
    contents.damage.push({ code: code ?? null, message, start: lost, end: lost + 1 });
  }
  return { path, lines: new LineIndex(text), ...contents };
}

function readPage(code: string, markdown: string): FileContents {
  const page = { code, note: "", start: 0, end: markdown.length, name: { start: 0, end: 0 } };
  const binary = markdown.indexOf("\0");
  if (binary < 0) {
    const body = { markdown, start: 0, end: markdown.length };
    return { declarations: [{ ...page, form: "page", body }], damage: [], macros: [] };
  }
  const message = `The page of ${code} holds a zero byte, so it is not text. Restore the file.`;
  const damage = [{ code, message, start: binary, end: binary + 1 }];
  return { declarations: [{ ...page, form: "damaged" }], damage, macros: [] };
}
