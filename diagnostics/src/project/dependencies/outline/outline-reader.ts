import { Attributes } from "./attributes";
import { declarationsIn, type Declaration } from "./declarations";
import { ALWAYS, both, featuresIn } from "./gate";
import type { Item, Outline } from "./item";
import { itemOf, itemsOf, wordsIn, type Scope } from "./items-of";
import { conditionalBranches, gateAmong, localMacroOf, type LocalMacro } from "./local-macros";
import { stringValue, tokenTreesOf, type TokenTree } from "./token-trees";

/** Generated bindings can be far larger. Their modules are still listed, each with its gate. */
const MOST_CHARACTERS = 8_000_000;
const MOST_ITEMS = 30_000;
const MOST_WORDS = 40;
const DEEPEST = 32;

interface Place extends Scope {
  /** Where the files of its modules lie. Empty, or with a closing slash. */
  folder: string;
  /** Where a `#[path]` starts. */
  pathFolder: string;
  depth: number;
}

/** Pauses after each file, so that a server can answer in between. */
type Steps<T = void> = Generator<void, T>;

/** Reads a library from its root file through its modules, under all features at once. Nothing of it is run. */
export class OutlineReader {
  private readonly files: string[] = [];
  private readonly items: Item[] = [];
  private readonly macros = new Map<string, LocalMacro>();
  private characters = 0;

  /** @param read takes a path from the package's folder, with forward slashes */
  constructor(private readonly read: (file: string) => string | undefined) {}

  *outline(root: string): Steps<Outline> {
    yield* this.readFile([root], { module: "", file: 0, gate: ALWAYS, folder: "", pathFolder: "", depth: 0 }, true);
    const items = withoutPrivateImports(this.items.filter(({ gate }) => gate?.length !== 0));
    const roots = items.flatMap(({ kind, target }) => (kind !== "type" && target?.split("::").find(Boolean)) || []);
    const names = items.flatMap(({ name, aliases = [], words = [] }) => [name, ...aliases, ...words]);
    return {
      files: this.files,
      importRoots: [...new Set(roots)],
      names: ` ${[...new Set(names)].join(" ")} `,
      items: () => items,
    };
  }

  /** Returns the gate that the file puts on itself. @param ownsFolder its modules lie beside it, as with a `mod.rs` */
  private *readFile(candidates: readonly string[], place: Place, ownsFolder: boolean): Steps<Attributes> {
    const inner = new Attributes();
    if (this.characters > MOST_CHARACTERS || this.items.length > MOST_ITEMS || place.depth > DEEPEST) return inner;
    for (const name of candidates) {
      const text = this.read(name);
      if (text === undefined) continue;
      this.characters += text.length;
      const declarations = declarationsIn(tokenTreesOf(text), inner);
      const pathFolder = name.replace(/[^/]*$/, "");
      const folder = ownsFolder || name.endsWith("/mod.rs") ? pathFolder : name.replace(/\.rs$/, "/");
      const file = this.files.push(name) - 1;
      yield;
      yield* this.readAll(declarations, { ...place, file, folder, pathFolder, gate: both(place.gate, inner.gate) });
      break;
    }
    return inner;
  }

  private *readAll(declarations: readonly Declaration[], outer: Place): Steps {
    if (outer.gate.length === 0 || outer.depth > DEEPEST) return;
    for (const declaration of declarations) {
      const { keyword, name, attributes, body } = declaration;
      const place = { ...outer, gate: both(outer.gate, attributes.effectiveGate), depth: outer.depth + 1 };
      if (place.gate.length === 0) continue;
      if (keyword === "macro_rules") this.macros.set(name.text, localMacroOf(body ?? []));
      if (keyword === "mod") yield* this.readModule(declaration, place);
      else if (keyword === "!") yield* this.readCall(declaration, place);
      else for (const item of itemsOf(declaration, outer)) this.items.push(item);
    }
  }

  private *readModule(declaration: Declaration, place: Place): Steps {
    const { name, attributes, body, isPublic } = declaration;
    const item = itemOf("module", declaration, place);
    this.items.push(isPublic ? item : Object.assign(item, { isPrivate: true }));
    const inner = { ...place, module: place.module ? `${place.module}::${name.text}` : name.text };
    const stem = place.folder + name.text.replace(/^r#/, "");
    if (body) return yield* this.readBody(body, { ...inner, folder: `${stem}/`, pathFolder: `${stem}/` });
    const path = stringValue(attributes.others.get("path")?.[1]);
    const candidates = path === undefined ? [`${stem}.rs`, `${stem}/mod.rs`] : [place.pathFolder + path];
    const own = yield* this.readFile(candidates, inner, path !== undefined);
    if (featuresIn(own.gate).length > 0 || own.gate.length === 0) item.gate = both(place.gate, own.gate);
    if (own.isHidden) item.isHidden = true;
  }

  private *readCall(declaration: Declaration, place: Place): Steps {
    const { name, body = [] } = declaration;
    const { wrapping, expansion } = this.macros.get(name.text) ?? {};
    const included = name.text === "include" ? stringValue(body[0]) : undefined;
    if (included !== undefined) return void (yield* this.readFile([place.pathFolder + included], place, true));
    if (expansion && body.length === 0) {
      const before = this.items.length;
      yield* this.readBody(expansion, place);
      // Their offsets are into the file that defines the macro, so the call stands for them.
      for (const item of this.items.slice(before)) if (item.file === place.file) item.at = name.start;
    } else if (body[0]?.text === "if" && body[1]?.text === "#") {
      for (const branch of conditionalBranches(body))
        yield* this.readBody(branch.body, { ...place, gate: both(place.gate, branch.gate) });
    } else if (wrapping) yield* this.readBody(body, { ...place, gate: both(place.gate, wrapping.effectiveGate) });
    else {
      const before = this.items.length;
      yield* this.readBody(body, place);
      const gate = both(place.gate, gateAmong(body));
      if (this.items.length === before && featuresIn(gate).length > 0)
        this.items.push({ ...itemOf("macro-call", declaration, { ...place, gate }), words: namesAmong(body) });
    }
  }

  private *readBody(body: readonly TokenTree[], place: Place): Steps {
    const inner = new Attributes();
    const declarations = declarationsIn(body, inner);
    yield* this.readAll(declarations, { ...place, gate: both(place.gate, inner.gate) });
  }
}

/** A private import matters only where a public one goes through it. */
function withoutPrivateImports(items: readonly Item[]): Item[] {
  const steps = items
    .filter(({ kind, isPrivate }) => (kind === "use" || kind === "glob") && !isPrivate)
    .flatMap(({ kind, target = "" }) => target.split("::").slice(0, kind === "glob" ? undefined : -1));
  const passed = new Set(steps);
  return items.filter(({ kind, name, isPrivate }) => !isPrivate || kind === "module" || passed.has(name));
}

function namesAmong(call: readonly TokenTree[]): string[] {
  return wordsIn(call.filter((_, at) => call[at - 1]?.text !== "#")).slice(0, MOST_WORDS);
}
