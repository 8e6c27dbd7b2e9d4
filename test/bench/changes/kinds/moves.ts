import { importedPaths } from "../../black-box/imports";
import { insertAfter, insertBefore, replace, tokensOf } from "../../black-box/tokens";
import { drafted, pick, type Kind } from "../draft";
import { spanOf, type Code, type Item } from "../items";
import { field, preambleOf } from "../syntax";

const MODULE_FILE = /^(.*src\/)(.*?)(\/mod)?\.rs$/;

function pathOfModule(file: string) {
  const name = MODULE_FILE.exec(file)![2]!;
  return ["crate", ...(name === "lib" ? [] : name.split("/"))];
}

/** The full path of each name that a file defines or imports at its top. */
function namesAtTop(code: Code, file: string) {
  const module = pathOfModule(file);
  const top = code.roots.get(file)!.namedChildren;
  const own = top
    .filter(({ type }) => type !== "macro_definition")
    .flatMap((node) => field({ node }, "name")?.text ?? []);
  const paths = new Map(own.map((name) => [name, [...module, name]]));
  for (const node of top.filter(({ type }) => type === "use_declaration")) {
    for (const [first, ...rest] of importedPaths(field({ node }, "argument")!)) {
      const known: Record<string, string[]> = { self: module, super: module.slice(0, -1) };
      const path = [...(known[first!] ?? (own.includes(first!) ? [...module, first!] : [first!])), ...rest];
      paths.set(path.at(-1)!.split(" ").at(-1)!, path);
    }
  }
  return paths;
}

/** What the item needs from its file, unless that is private there. */
function importsFor(code: Code, item: Item) {
  const known = namesAtTop(code, item.file);
  const names = tokensOf("", item.node.text).filter(({ previous }) => !/^(\.|::)$/.test(previous?.text ?? ""));
  const needed = [...new Set(names.map(({ text }) => text))].filter((name) => name !== item.name && known.has(name));
  const isPrivate = (name: string) =>
    code.items.some(
      (other) =>
        other.file === item.file && other.name === name && isAtTop(other) && !other.node.text.startsWith("pub"),
    );
  if (!item.file.endsWith("lib.rs") && needed.some(isPrivate)) return undefined;
  return new Map(needed.map((name) => [name, known.get(name)!.join("::")]));
}

function isAtTop({ node }: Item) {
  return node.parent!.type === "source_file";
}

function isMovable(item: Item) {
  return ["function", "constant", "type"].includes(item.kind) && isAtTop(item) && MODULE_FILE.test(item.file);
}

/** The item's text with its docs, as visible as its new place needs. */
function carried(item: Item, visibility: string) {
  const preamble = preambleOf(item.node).map(({ text }) => text.trimEnd());
  const docs =
    visibility === "pub" && !preamble.some((line) => line.startsWith("///")) ? ["/// Shared with other crates."] : [];
  const fieldsOpened =
    item.node.type === "struct_item" ? item.node.text.replace(/^( +)(?=\w+:)/gm, `$1${visibility} `) : item.node.text;
  return [...docs, ...preamble, fieldsOpened.replace(/^(pub\(.*?\) )?(?!pub )/, `${visibility} `)].join("\n");
}

/** One right repair is an import in the old place. Mending each path instead is as right. */
function moved(item: Item, note: string, arrival: ReturnType<typeof replace>[], path: string) {
  const span = { ...spanOf(item.file, item.node), start: (preambleOf(item.node)[0] ?? item.node).startIndex };
  const visibility = /^pub(\(.*?\))? /.exec(item.node.text)?.[0] ?? "";
  return drafted(note, [replace(span, ""), ...arrival], [insertAfter(span, `${visibility}use ${path}::${item.name};`)]);
}

function append(code: Code, file: string, text: string) {
  const end = code.files.get(file)?.length ?? 0;
  return insertAfter({ file, start: end, end }, `\n${text}\n`);
}

const toModule: Kind["draft"] = (item, code, roll) => {
  const imports = isMovable(item) ? importsFor(code, item) : undefined;
  if (!imports) return undefined;
  const folder = MODULE_FILE.exec(item.file)![1]!;
  const isPublic = item.node.text.startsWith("pub ");
  const modules = code.items.filter(({ kind, file }) => kind === "module" && file === `${folder}lib.rs`);
  const homes = modules
    .filter(({ name, node }) => !/test/.test(name) && (!isPublic || node.text.startsWith("pub ")))
    .map(({ name }) => `${folder}${name}.rs`)
    .filter((file) => file !== item.file && code.roots.has(file) && !namesAtTop(code, file).has(item.name));
  const existing = roll(3) > 0 ? pick(homes, roll) : undefined;
  const file = existing ?? `${folder}${pick(["common", "support", "shared"], roll)}.rs`;
  const [, module] = pathOfModule(file);
  const present = existing ? namesAtTop(code, existing) : new Map();
  const lines = [...imports].filter(([name]) => !present.has(name)).map(([, path]) => `use ${path};\n`);
  const arrival = [append(code, file, [lines.join(""), carried(item, "pub(crate)")].join("\n").trim())];
  if (!existing) {
    const declaration = isPublic ? `/// What several modules need.\npub mod ${module};` : `mod ${module};`;
    const last = modules.findLast(({ node }) => node.text.endsWith(";") && isAtTop({ ...item, node }));
    arrival.push(
      last
        ? insertAfter(spanOf(last.file, last.node), `\n${declaration}`)
        : append(code, `${folder}lib.rs`, declaration),
    );
    arrival.unshift(insertBefore({ file, start: 0, end: 0 }, "//! What several modules need.\n"));
  }
  return moved(item, `\`${item.name}\` moved to \`${module}\``, arrival, `crate::${module}`);
};

/** Into the member that this one depends on. */
const toCrate: Kind["draft"] = (item, code, roll) => {
  const manifest = code.files.get(`${item.file.split("/")[0]}/Cargo.toml`) ?? "";
  const member = /path = "\.\.\/(.+)"/.exec(manifest)?.[1];
  const imports = member && isMovable(item) ? importsFor(code, item) : undefined;
  if (!imports || (item.kind === "constant" && roll(3) > 0)) return undefined;
  const [root, ours] = [`${member}/src/lib.rs`, new RegExp(`^(core|std|${member})::`)];
  if (![...imports.values()].every((path) => ours.test(path))) return undefined;
  const present = namesAtTop(code, root);
  const foreign = [...imports].filter(([name, path]) => !present.has(name) && !path.startsWith(`${member}::`));
  const text = carried(item, "pub").replaceAll(`${member}::`, "crate::");
  const arrival = append(code, root, [...foreign.map(([, path]) => `use ${path};`), text].join("\n"));
  return moved(item, `\`${item.name}\` moved to the crate \`${member}\``, [arrival], member!);
};

export const MOVES: Record<string, Kind> = {
  "moved-to-module": { count: 4, draft: toModule },
  "moved-to-crate": { count: 4, draft: toCrate },
};
