import { ALWAYS, both, gateOf, isAlways, type Gate } from "./gate";
import { splitAtCommas, stringValue, type TokenTree } from "./token-trees";

/** What the attributes on an item say. */
export class Attributes {
  gate: Gate = ALWAYS;
  /** From `doc(cfg(..))`. */
  advertised: Gate = ALWAYS;
  readonly derives: { name: string; gate: Gate }[] = [];
  readonly aliases: string[] = [];
  /** All others, by the last step of their path, with what follows it. */
  readonly others = new Map<string, TokenTree[]>();
  isHidden = false;
  private hasCondition = false;

  /** @param body what stands in `#[..]` */
  add(body: readonly TokenTree[], when: Gate = ALWAYS): void {
    const nameAt = body.findIndex((_, at) => body[at + 1]?.text !== "::" && body[at]?.text !== "::");
    const [name, rest] = [body[nameAt]?.text ?? "", body.slice(nameAt + 1)];
    const parts = splitAtCommas(rest[0]?.inner);
    if (name === "cfg" && isAlways(when)) this.require(parts[0] ?? []);
    else if (name === "cfg_attr") for (const part of parts.slice(1)) this.add(part, both(when, gateOf(parts[0] ?? [])));
    else if (name === "doc") for (const part of parts) this.addDoc(part);
    else if (name === "derive")
      this.derives.push(...parts.map((path) => ({ name: path.at(-1)?.text ?? "", gate: when })));
    else if (when.length > 0 && !this.others.has(name)) this.others.set(name, rest);
  }

  require(predicate: readonly TokenTree[]): void {
    this.gate = both(this.gate, gateOf(predicate));
    this.hasCondition = true;
  }

  /** The real gate; or the documented one, where the real one hides its features behind a name that a build script sets. */
  get effectiveGate(): Gate {
    return this.hasCondition && isAlways(this.gate) && this.advertised.length > 0 ? this.advertised : this.gate;
  }

  get deprecation(): string | undefined {
    const rest = this.others.get("deprecated");
    const note = splitAtCommas(rest?.[0]?.inner).find(([key]) => key?.text === "note");
    return rest && (stringValue(note?.[2] ?? rest[1]) ?? "");
  }

  private addDoc([key, value, text]: readonly TokenTree[]): void {
    if (key?.text === "hidden") this.isHidden = true;
    if (key?.text === "cfg") this.advertised = both(this.advertised, gateOf(value?.inner ?? []));
    if (key?.text === "alias")
      this.aliases.push(...(value?.inner ?? [text]).flatMap((each) => stringValue(each) ?? []));
  }
}
