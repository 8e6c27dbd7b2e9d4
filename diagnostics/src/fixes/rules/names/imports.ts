import { addImport } from "../../../syntax/edit-builders";
import { itemsNamed, traitsDeclaring, TYPE_ITEMS } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { ancestors, closest, field, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** Where a program most often means a name from. The compiler lists every place, `core` and other systems too. */
const STANDARD: Readonly<Record<string, string>> = {
  std: "cmp env fmt fs io iter mem ops process thread",
  "std::cell": "Cell RefCell",
  "std::cmp": "Ordering Reverse",
  "std::collections": "BTreeMap BTreeSet BinaryHeap HashMap HashSet VecDeque",
  "std::error": "Error",
  "std::fmt": "Debug Display Formatter",
  "std::fs": "File OpenOptions",
  "std::hash": "Hash Hasher",
  "std::io": "BufRead BufReader BufWriter ErrorKind Read Write stdin stdout",
  "std::num": "ParseFloatError ParseIntError",
  "std::ops": "Add AddAssign Deref DerefMut Div Index Mul Neg Sub",
  "std::path": "Path PathBuf",
  "std::rc": "Rc Weak",
  "std::str": "FromStr",
  "std::sync": "Arc Mutex RwLock mpsc",
  "std::sync::mpsc": "Receiver Sender",
  "std::time": "Duration Instant",
};

const STANDARD_TRAITS: Readonly<Record<string, string>> = {
  "std::io::Write": "flush write write_all write_fmt",
  "std::fmt::Write": "write_fmt write_str",
  "std::io::Read": "read read_to_string read_to_end read_exact",
  "std::io::BufRead": "lines read_line",
  "std::str::FromStr": "from_str",
  "std::hash::Hash": "hash",
  "std::hash::Hasher": "finish",
  "std::error::Error": "source",
};

const IMPORTABLE = [...TYPE_ITEMS, "function_item", "trait_item", "type_item", "const_item", "static_item", "mod_item"];

/** A name, or the trait of a method, that exists and is not in scope. */
export const imports = fixRule({
  name: "imports",
  kinds: ["unknown-name", "misused-name"],
  propose({ diagnosis: { name, provider }, node, trees }) {
    const needsTrait = provider?.is === "not-imported";
    const isBare =
      node.text === name &&
      node.type !== "field_identifier" &&
      !same(field(node.parent, "path")?.nextNamedSibling, node);
    if (closest(node, "use_declaration") || !(needsTrait || isBare)) return [];
    const items = needsTrait ? traitsDeclaring(trees, name, node) : itemsNamed(trees, name, IMPORTABLE, node);
    const own = items.flatMap((item) => pathOf(item, node) ?? []);
    const standard = needsTrait
      ? keysListing(STANDARD_TRAITS, name)
      : keysListing(STANDARD, name).map((module) => `${module}::${name}`);
    const paths = own.length > 0 ? own : standard;
    return paths.map((path) => ({
      title: `Import \`${path}\``,
      ...FREE,
      confidence: "likely",
      edits: addImport(node, path),
    }));
  },
});

function keysListing(table: Readonly<Record<string, string>>, name: string): string[] {
  return Object.keys(table).filter((key) => table[key]?.split(" ").includes(name));
}

function modulesAround(node: SyntaxNode): string[] {
  return ancestors(node.parent)
    .filter(({ type }) => type === "mod_item")
    .map(nameOf)
    .reverse();
}

/** The path of an item of the same file, as the module around `from` writes it. Other files are left to the compiler. */
function pathOf(item: SyntaxNode, from: SyntaxNode): string | null {
  if (item.tree !== from.tree || closest(item.parent, "block", "impl_item", "trait_item")) return null;
  const [there, here] = [modulesAround(item), modulesAround(from)];
  const differing = here.findIndex((name, index) => name !== there[index]);
  const shared = differing < 0 ? here.length : differing;
  const way = [...here.slice(shared).map(() => "super"), ...there.slice(shared)];
  return way.length > 0 ? [...way, nameOf(item)].join("::") : null;
}
