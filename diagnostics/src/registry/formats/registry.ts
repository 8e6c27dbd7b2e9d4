import type { Entry } from "../entry";
import { entryFromMarkdown } from "../entry-from-markdown";
import type { Declaration, RegistryFile } from "./registry-file";

export interface Place {
  file: RegistryFile;
  declaration: Declaration;
}

/** All that the files of a registry say about one code. */
export interface CodeRecord {
  code: string;
  /** The explanation if there is one, else the line that registers or withdraws the code. */
  main: Place;
  places: Place[];
}

export interface Registry {
  files: readonly RegistryFile[];
  /** In order of code. */
  records: ReadonlyMap<string, CodeRecord>;
}

/** Several files make one registry. Where they disagree the first explanation counts; `lintRegistry` reports the rest. */
export function assembleRegistry(files: readonly RegistryFile[]): Registry {
  const records = new Map<string, CodeRecord>();
  for (const file of files) {
    for (const declaration of file.declarations) {
      const { code } = declaration;
      const place = { file, declaration };
      const record = records.get(code) ?? { code, main: place, places: [] };
      record.places.push(place);
      if (weight(declaration) > weight(record.main.declaration)) record.main = place;
      records.set(code, record);
    }
  }
  return { files, records: new Map([...records].sort(([a], [b]) => (a < b ? -1 : 1))) };
}

function weight({ body, form }: Declaration): number {
  if (body) return 3;
  if (form === "damaged") return 2;
  return form === "removed" ? 0 : 1;
}

/** Undefined for a damaged declaration. */
export function entryOf({ code, form, body, note }: Declaration): Entry | undefined {
  if (form === "damaged") return undefined;
  // In a macro, the line end after the opening quote is layout.
  const entry = entryFromMarkdown(
    code,
    (form === "long" ? body?.markdown.replace(/^[ \t]*\n/, "") : body?.markdown) ?? "",
  );
  if (form !== "removed") return entry.status === "unexplained" && note ? { ...entry, title: note } : entry;
  const title = withWholeCodes(code, note);
  // As text, a note that names the code's successor becomes a link to it.
  const markdown = /[A-Z]\d{4}\b/.test(title) ? title : "";
  return { ...entry, status: "removed", title: title || "This code has been removed.", markdown };
}

/** Notes often shorten a code: "merged into 420". */
function withWholeCodes(code: string, note: string): string {
  const whole = (digits: string): string => code.slice(0, -4) + digits.padStart(4, "0");
  return note.replace(/(?<=\b(?:merged|replaced) (?:with|into|by) )\d{3,4}\b/gi, whole);
}

/** `E` for `E0382`. */
export function prefixOf(code: string): string {
  return code.slice(0, -4);
}

/** One past the highest code that the prefix has ever had, or its first gap once 9999 is taken. */
export function nextFreeCode(registry: Registry, prefix: string): string | undefined {
  const codeFor = (number: number): string => prefix + String(number).padStart(4, "0");
  const highest = [...registry.records.keys()].findLast((code) => prefixOf(code) === prefix);
  const next = Number(highest?.slice(-4) ?? 0) + 1;
  for (let number = next > 9999 ? 1 : next; number <= 9999; number++) {
    if (!registry.records.has(codeFor(number))) return codeFor(number);
  }
  return undefined;
}
