import type { Entry } from "../../../diagnostics/src/registry/entry";
import { paintSentence, painter } from "../../../diagnostics/src/render/terminal-style";
import { wantsColour } from "./explanation-text";
import { openCatalog, remark } from "./open-catalog";

export interface ListOptions {
  json?: boolean;
  registry?: string;
  /** The lints in place of the error codes. */
  lints?: boolean;
}

export async function run(_args: readonly string[], { json, registry, lints }: ListOptions): Promise<number> {
  const catalog = await openCatalog({ registry, parts: [lints ? "lints" : "codes"] });
  const entries = lints ? catalog.lints() : catalog.entries();
  process.stdout.write(json ? `${JSON.stringify(entries, null, 2)}\n` : entries.map(row).join(""));
  if (entries.length === 0) remark(`There are no ${lints ? "lints" : "codes"} in ${registry ?? "this installation"}.`);
  return entries.length > 0 ? 0 : 1;
}

function row({ code, status, title }: Entry): string {
  const paint = painter(wantsColour());
  const mark = status === "active" ? "" : paint("dim", `(${status}) `);
  return `${paint("bold", code)}  ${mark}${paintSentence(paint, title)}\n`;
}
