import type { Span } from "../../compiler/problem";
import { onLine, quoted, sentence, type Scene } from "../scene";
import type { TraitStory } from "../story";
import { spelled } from "../surroundings";
import { shortType } from "../types/type-tree";
import { implementorsOf } from "./implementors";

const LACKS = /the trait `(.+?)` is not implemented for `(.+?)`/;
const REQUIREMENT =
  /^required (?:for `(.+)` to implement `(.+)`|because of the requirements on the impl of `(.+)` for `(.+)`|because it appears within the type `(.+)`|because it's used within this (.+))/;

/** A type on the way from the bound to the type that lacks the trait. */
interface Link {
  /** Quoted, or described when it has no name. */
  type: string;
  name?: string;
  /** Absent for a value that merely holds the next one. */
  trait?: string;
  place: Span | null;
}

/** E0277 */
export function boundChain(scene: Scene): TraitStory | undefined {
  const { evidence } = scene;
  const lack = evidence.said(LACKS);
  const bound = /^the trait bound `(.+?): (.+)` is not satisfied/.exec(evidence.message);
  // A note may shorten both to `_` where the message has them whole.
  const [trait, type] = (bound ? [bound[2], bound[1]] : (lack?.groups ?? [])).map((text) => text && shortType(text));
  if (!trait || !type) return undefined;
  const culprit: Link = { type: typeInWords(type), name: type, trait, place: lack?.place ?? evidence.primary };
  const links = [...linksOf(scene).filter((link) => link.name !== type || link.trait), culprit];
  const traits = links.map((_, at) => links.slice(at).find((link) => link.trait)?.trait ?? trait);
  const [outer = culprit] = links;
  const demand = demandOf(scene, outer.type, traits[0] ?? trait);

  const steps = links.slice(0, -1).flatMap((link, at) => {
    const next = links[at + 1] ?? culprit;
    const text = link.trait
      ? `${link.type} implements \`${link.trait}\` only if ${next.type === link.type ? "it" : next.type} implements \`${traits[at + 1]}\``
      : `${link.type} holds ${next.type}, so that has to implement \`${traits[at + 1]}\` too`;
    return [{ text: sentence(text), place: link.place }];
  });
  const lacks = `${culprit.type} does not implement \`${trait}\``;
  const through =
    outer.type === culprit.type
      ? ""
      : outer.trait
        ? `, which depends on ${culprit.type}`
        : `, and it holds ${culprit.type}`;
  const summary =
    links.length === 1
      ? sentence(`${demand.clause}, and it does not`)
      : `${sentence(`${demand.clause}${through}`)} ${sentence(`${lacks}${meaningOf(trait)}`)}`;
  return {
    kind: "traits",
    summary: links.length === 1 && meaningOf(trait) ? `${summary.slice(0, -1)}${meaningOf(trait)}.` : summary,
    chain: [
      { text: sentence(demand.clause), place: demand.place },
      ...steps,
      { text: sentence(lacks), place: culprit.place },
    ],
    ...implementorsOf(
      evidence,
      links.slice(0, -1).flatMap(({ name }) => name ?? []),
    ),
  };
}

/** The compiler lists them from the inside out. */
function linksOf({ evidence }: Scene): Link[] {
  const placed = evidence.all(REQUIREMENT);
  const remarks = new Map([...evidence.remarks(REQUIREMENT), ...placed].map((remark) => [remark.text, remark]));
  return [...remarks.values()].reverse().map(({ groups, place }) => {
    const [type, trait, oldTrait, oldType, holder, body] = groups.map((text) => text && shortType(text));
    const name = type ?? oldType ?? holder;
    return { type: name ? typeInWords(name) : `the ${body}`, name, trait: trait ?? oldTrait, place };
  });
}

export function typeInWords(type: string): string {
  return /^\{(closure|async block)\}$/.test(type) ? `the ${type.slice(1, -1)}` : quoted(type);
}

/** Who asks for the trait: a bound that the compiler names, or the piece of syntax at the error. */
function demandOf(scene: Scene, type: string, trait: string): { clause: string; place: Span } {
  const { evidence, code } = scene;
  const { primary } = evidence;
  const needs = (who: string, place: Span = primary): { clause: string; place: Span } => {
    return { clause: `${who} needs ${type} to implement \`${trait}\``, place };
  };
  const bound = evidence.said(/^required by (?:a bound in )?`(.+)`/);
  if (bound) {
    const place = bound.place ?? evidence.find(/^required by a bound introduced by this call/)?.place;
    return needs(quoted(bound.groups[0]?.split("::").at(-1)), place);
  }
  const cast = evidence.said(/^required for the cast (?:from `.+` to|to the object type) `(.+)`/);
  if (cast) return needs(`making \`${shortType(cast.groups[0] ?? "")}\``);
  const sized = evidence.said(/^(?:all )?(local variables|function arguments) must have a statically known size/);
  if (sized) return needs(sized.groups[0] === "local variables" ? "a local variable" : "a parameter");
  const text = code.text(primary);
  const { own, brackets } = code.around(primary);
  const macro = evidence.macro ?? code.callee(primary);
  if (macro?.endsWith("!") && /^(Display|Debug)$/.test(trait))
    return needs(`\`${trait === "Debug" ? "{:?}" : "{}"}\` in \`${macro}\``);
  if (evidence.said(/^in this derive macro expansion/)) return needs("the `derive`");
  if (trait === "IntoIterator" && code.isIterated(primary)) return needs("the `for` loop");
  if (text.endsWith("?") && /^(From|Try)/.test(trait)) return needs("`?`");
  if (/^Index/.test(trait) && (brackets[0]?.open.text === "[" || spelled(own).includes("["))) return needs("indexing");
  if (/^[-+*/%^&|<>=!]{1,3}$/.test(text)) return needs(`\`${text}\``);
  return needs(`the code${onLine(scene, primary)}`);
}

const MEANINGS: Readonly<Record<string, string>> = {
  Send: "it cannot be moved to another thread",
  Sync: "it cannot be shared between threads",
  Sized: "its size is not known when compiling",
};

/** These traits are never written by hand, so their absence is a fact about the type. */
function meaningOf(trait: string): string {
  return Object.hasOwn(MEANINGS, trait) ? `: ${MEANINGS[trait]}` : "";
}
