import { nextFreeCode, prefixOf, type Place, type Registry } from "../registry/formats/registry";
import { contains, type RegistryFile } from "../registry/formats/registry-file";
import { changeIn, type RegistryEdit, type RegistryFix } from "./registry-fix";
import { isListing } from "./registry-rules";

function draftOf(code: string): string {
  const example = `\`\`\`compile_fail,${code}\n// Code that gives this error.\n\`\`\``;
  return `Say in one sentence what is wrong.\n\nErroneous code example:\n\n${example}\n`;
}

/** A new entry, written like its neighbours. Of several files with macros, it goes into `preferred`. */
export function addEntry(registry: Registry, code: string, preferred?: RegistryFile): RegistryFix[] {
  const isNext = code === nextFreeCode(registry, prefixOf(code));
  const title = isNext ? `Add an entry with the next free code, ${code}` : `Add an entry for ${code}`;
  const like = (form: string, file?: RegistryFile): Place | undefined =>
    neighbourOf(registry, code, (place) => place.declaration.form === form && (!file || place.file === file));
  const long = like("long", preferred);
  const page = preferred && long ? undefined : like("page");
  if (page) {
    const { path } = page.file;
    const folder = path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
    const edits = listPage(registry, code).flatMap((fix) => fix.edits);
    return [{ title, edits, newFile: { file: `${folder}${code}.md`, text: draftOf(code) } }];
  }
  const explained = long ?? like("long");
  if (explained) return [{ title, edits: beside(explained, code, `${code}: r##"\n${draftOf(code)}"##,`, "\n\n") }];
  const short = like("short", preferred) ?? like("short");
  return short ? [{ title, edits: beside(short, code, `${code},`, "\n") }] : [];
}

/** Puts a page's code into the list of codes. */
export function listPage(registry: Registry, code: string): RegistryFix[] {
  const neighbour = neighbourOf(registry, code, isListing);
  if (!neighbour) return [];
  const { form, include = "" } = neighbour.declaration;
  const digits = code.slice(-4);
  const page = `${include.slice(0, include.lastIndexOf("/") + 1)}${code}.md`;
  const line = form === "numbered" ? digits : `${code}: ${form === "paired" ? digits : `include_str!("${page}")`}`;
  return [{ title: `Add ${code} to the list of codes`, edits: beside(neighbour, code, `${line},`, "\n") }];
}

/** The nearest fitting declaration below `code`, else the lowest above it. */
function neighbourOf(registry: Registry, code: string, fits: (place: Place) => boolean): Place | undefined {
  const places = [...registry.records.values()]
    .filter((record) => prefixOf(record.code) === prefixOf(code))
    .flatMap((record) => record.places.filter(fits))
    .filter(hasRoomBeside);
  return places.findLast(({ declaration }) => declaration.code < code) ?? places[0];
}

/** `register_diagnostic!` takes one entry only. */
function hasRoomBeside({ file, declaration }: Place): boolean {
  const call = file.macros.find((macro) => contains(macro, declaration.start));
  return !call || !/^register_diagnostic\b/.test(file.lines.text.slice(call.start, call.start + 30));
}

function beside({ file, declaration }: Place, code: string, entry: string, gap: string): RegistryEdit[] {
  const { start, end, missingComma } = declaration;
  const insert = (at: number, text: string): RegistryEdit => changeIn(file, { start: at, end: at, text });
  const indent = /^[ \t]*/.exec(file.lines.lineText(file.lines.positionAt(start).line))?.[0] ?? "";
  if (code < declaration.code) return [insert(start, entry + gap + indent)];
  const added = gap + indent + entry;
  if (missingComma === undefined) return [insert(end, added)];
  return missingComma === end ? [insert(end, `,${added}`)] : [insert(missingComma, ","), insert(end, added)];
}
