import type { Unmet } from "../../diagnosis/traits/bounds";
import type { Type } from "../../syntax/type";
import { drawnTogether } from "../../syntax/type-names";
import { argumentsOf } from "../../syntax/type-queries";
import { listed, quoted } from "../scene";

const MOST_IN_SENTENCE = 4;

/** The types and traits of one unmet bound, as its sentences name them: each so that it cannot be taken for another. */
export class BoundWords {
  /** "`Eq` and `Hash`", or "one of `ValueEnum` or `FromStr`". */
  readonly needed: string;
  /** "`Point` does not implement `Eq` or `Hash`", with nothing left out. */
  readonly lacking: string;
  private readonly draw: (type: Type) => string;

  constructor(
    private readonly facts: Unmet,
    other?: Type,
  ) {
    // Bounds on other types are those of the references and slices that method lookup went on to try.
    const ways = facts.alternatives.map((bounds) => bounds.filter(({ type }) => type.text === facts.type.text));
    const named = [...ways.flat(), ...facts.chain, ...facts.implementors];
    this.draw = drawnTogether([other, ...named.flatMap(({ type, trait }) => [type, trait])]);
    const traits = ways
      .map((bounds) => [...new Set(bounds.map(({ trait }) => this.type(trait)))])
      .filter(({ length }) => length > 0);
    const [only = [], another] = traits;
    const each = traits.map((all) => all.join(" with "));
    const shown = another ? `one of ${cut(each, "or")}` : cut(only, "and");
    this.needed = facts.hasMoreBounds ? `${shown} (the compiler cut this list short)` : shown;
    this.lacking = `${this.type(facts.type)} does not implement ${listed([...new Set(traits.flat())], "or")}`;
  }

  /** Quoted, or described where it has no name. */
  type(type: Type): string {
    const text = this.draw(type);
    if (text === "{integer}") return "an integer";
    return type.form === "anonymous" ? `the ${text.slice(1, -1).replace("async", "`async`")}` : quoted(text);
  }

  /** A trait with parameters is named with each, as in `String: From<char>`, since the type alone would say nothing. */
  implementors(): string[] {
    const isGeneric = argumentsOf(this.facts.trait).length > 0;
    const entries = this.facts.implementors.map(({ type, trait }) => (trait && isGeneric ? [type, trait] : [type]));
    return [...new Set(entries.map((entry) => entry.map(this.draw).join(": ")))];
  }
}

function cut(traits: readonly string[], last: "and" | "or"): string {
  const rest = traits.length - MOST_IN_SENTENCE;
  return listed(rest > 1 ? [...traits.slice(0, MOST_IN_SENTENCE), `${rest} other traits`] : traits, last);
}
