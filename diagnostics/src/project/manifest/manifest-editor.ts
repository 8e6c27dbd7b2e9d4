import type { Change } from "../../compiler/edits";
import type { Edit } from "../../compiler/problem";
import type { Requirement } from "./manifest";
import { startsWith, TomlDocument, type Pair } from "./toml-document";
import { addPair, addStrings, insertion } from "./toml-edits";

/** The fields of a new dependency, in the order in which they are written. */
export type Fields = Record<string, string | boolean | readonly string[] | undefined>;

type Entry = Pick<Requirement, "table" | "key">;

/** Edits to one Cargo.toml that keep its comments, order and layout. Throws on text that is no TOML. */
export class ManifestEditor {
  private readonly document: TomlDocument;

  constructor(
    private readonly file: string,
    text: string,
  ) {
    this.document = new TomlDocument(text);
  }

  addFeatures({ table, key }: Entry, features: readonly string[]): Edit[] {
    const { document } = this;
    const entry = [...table, key];
    const list = document.pairAt([...entry, "features"])?.node.value;
    if (list?.type === "TOMLArray") return this.edits(addStrings(document, list, features.toSorted()));
    const value = this.valueText(features.toSorted());
    const version = document.pairAt(entry)?.node.value;
    if (version?.type !== "TOMLValue")
      return this.edits(addPair(document, { table: entry, keys: ["features"], value, after: "" }));
    return this.edits([
      insertion(version.range[0], "{ version = "),
      insertion(version.range[1], `, features = ${value} }`),
    ]);
  }

  addDependency({ table, key }: Entry, fields: Fields): Edit[] {
    const given = Object.entries(fields).filter(([, value]) => value !== undefined && String(value) !== "");
    const only = given.length === 1 ? given[0]?.[0] : undefined;
    const isDotted = only === "workspace" && this.writesWorkspaceWithDots();
    const texts = given.map(([name, value]) => [name, this.valueText(value)]);
    const value =
      isDotted || only === "version" ? texts[0]?.[1] : `{ ${texts.map((pair) => pair.join(" = ")).join(", ")} }`;
    return this.edits(addPair(this.document, { table, keys: isDotted ? [key, only] : [key], value: value ?? "" }));
  }

  /** Writes the entry into another table too, with all that it says. */
  copyDependency({ table, key }: Entry, to: readonly string[]): Edit[] {
    const { document } = this;
    const whole = document.pairAt([...table, key])?.node.value;
    const fields = document.pairsIn([...table, key]).map((pair) => [pair.path.at(-1) ?? "", this.oneLine(pair)]);
    const isDotted = !whole && fields.length === 1 && fields[0]?.[0] === "workspace";
    if (isDotted) return this.edits(addPair(document, { table: to, keys: [key, "workspace"], value: "true" }));
    const value =
      whole?.type === "TOMLValue" ? document.textOf(whole) : `{ ${fields.map((pair) => pair.join(" = ")).join(", ")} }`;
    return this.edits(addPair(document, { table: to, keys: [key], value }));
  }

  /** Nothing for an entry that has a comment or a header of its own, since those would be lost or left behind. */
  removeDependency({ table, key }: Entry): Edit[] {
    const { document } = this;
    const pairs = document.pairsIn(table).filter(({ path }) => startsWith(path, [...table, key]));
    if (pairs.some(({ node }) => node.parent.type === "TOMLInlineTable")) return [];
    const lines = pairs.map(({ node: { range } }) => ({
      start: Math.max(0, document.startWithComments(range[0]) - 1),
      end: document.lineEnd(range[1]),
      text: "",
    }));
    return lines.some(({ start, end }) => document.hasCommentIn(start + 1, end)) ? [] : this.edits(lines);
  }

  setVersion({ table, key }: Entry, version: string): Edit[] {
    const pair = this.document.pairAt([...table, key, "version"]) ?? this.document.pairAt([...table, key]);
    return this.setString(pair, version);
  }

  /** @param table `package`, or `workspace.package` */
  setEdition(table: readonly string[], edition: number): Edit[] {
    const { document } = this;
    const present = document.pairAt([...table, "edition"]);
    if (present) return this.setString(present, String(edition));
    const value = document.quoted(String(edition));
    return this.edits(addPair(document, { table, keys: ["edition"], value, after: "version" }));
  }

  private setString(pair: Pair | undefined, text: string): Edit[] {
    const value = pair?.node.value;
    if (value?.type !== "TOMLValue" || value.kind !== "string" || value.multiline) return [];
    return this.edits([{ start: value.range[0] + 1, end: value.range[1] - 1, text }]);
  }

  private oneLine({ node: { value } }: Pair): string {
    const { document } = this;
    if (value.type !== "TOMLArray") return document.textOf(value);
    return `[${value.elements.map((element) => document.textOf(element)).join(", ")}]`;
  }

  private writesWorkspaceWithDots(): boolean {
    const inherited = this.document.pairs.filter(({ path }) => path.length > 2 && path.at(-1) === "workspace");
    const ofDependencies = inherited.filter(({ path }) => path[0] !== "package");
    return ofDependencies.at(-1)?.node.parent.type !== "TOMLInlineTable";
  }

  private valueText(value: Fields[string]): string {
    if (typeof value === "string") return this.document.quoted(value);
    return Array.isArray(value) ? `[${value.map((each) => this.document.quoted(each)).join(", ")}]` : String(value);
  }

  private edits(changes: readonly Change[]): Edit[] {
    return changes.map((change) => ({ file: this.file, ...change }));
  }
}
