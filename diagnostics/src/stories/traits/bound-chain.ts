import type { Span } from "../../compiler/problem";
import type { Remark } from "../../diagnosis/evidence";
import { closest } from "../../syntax/navigation";
import { called, onLine, quoted, sentence, type Scene } from "../scene";
import type { TraitStory } from "../story";

import { filledFrom, parseType, printType, shortType } from "../types/type-tree";
import { implementorsOf } from "./implementors";

const LACKS = /the trait `(.+?)` is not implemented for `(.+?)`/;
const REQUIREMENT =
  /^required (?:for `(.+)` to implement `(.+)`|because of the requirements on the impl of `(.+)` for `(.+)`|because it appears within the type `(.+)`|because it's used within this (.+))/;

/** These traits are not implemented by hand, so lacking one is a fact about the type. */
const MEANINGS: Readonly<Record<string, string>> = {
  Send: "cannot be moved to another thread",
  Sync: "cannot be shared between threads",
  Sized: "has no size that is known when compiling",
};

/** Messages that are worded for one trait, and do not name it. */
const UNNAMED_TRAITS = [
  [/^the size for values of type `(.+)` cannot be known/, "Sized"],
  [/^`(.+)` cannot be sent between threads/, "Send"],
  [/^`(.+)` cannot be shared between threads/, "Sync"],
] as const;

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
  const unusable = unusableQuestionMark(scene);
  if (unusable) return unusable;
  const lack = evidence.said(LACKS);
  const [trait, type] = lackOf(scene, lack).map((text) => text && shortType(text));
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
  const same = traits[0] === trait;
  const meaning = Object.hasOwn(MEANINGS, trait) ? MEANINGS[trait] : undefined;
  const fails = meaning ?? (same ? "does not" : `does not implement \`${trait}\``);
  const because =
    outer.type === culprit.type
      ? `${meaning || !same ? "but" : "and"} it ${fails}`
      : outer.trait
        ? `and it does not, because ${culprit.type} ${fails}`
        : `but it holds ${culprit.type}, which ${fails}`;
  return {
    kind: "traits",
    summary: sentence(`${demand.clause}, ${because}`),
    chain: [
      { text: sentence(demand.clause), place: demand.place },
      ...steps,
      { text: sentence(lacks), place: culprit.place },
    ],
    ...implementorsOf(
      evidence,
      trait,
      links.slice(0, -1).flatMap(({ name }) => name ?? []),
    ),
  };
}

/** The trait and the type that lacks it. A note may have `_` for a part that the message or another note gives. */
function lackOf({ evidence }: Scene, lack: Remark | undefined): (string | undefined)[] {
  const { message } = evidence;
  const [, type, trait] = /^the trait bound `(.+?): (.+)` is not satisfied/.exec(message) ?? [];
  if (type) return [trait, type];
  if (!lack) {
    const implied = UNNAMED_TRAITS.flatMap(([wording, name]) => {
      const subject = evidence.named(wording);
      return subject ? [name, subject] : [];
    });
    return implied.length > 0 ? implied : (/^`(.+)` doesn't implement `(.+)`$/.exec(message)?.slice(1).reverse() ?? []);
  }
  const [named = "", owner] = lack.groups;
  const argument = evidence.said(/^for that trait implementation, expected `.+`, found `(.+)`/)?.groups[0];
  const whole = argument && parseType(`${named.split("<")[0]}<${argument}>`);
  return [printType(filledFrom(parseType(named), whole || undefined)), owner];
}

/** The trait behind `?` is unstable, and naming it would not help. */
function unusableQuestionMark({ evidence, code }: Scene): TraitStory | undefined {
  const signature = evidence.find(/^this function (?:should return `Result` or `Option`|returns an? `(\w+)`)/);
  if (!signature) return undefined;
  const owner = code.callable(evidence.primary) ?? "the function";
  const returned = evidence.said(/^cannot use the `\?` operator in an? .+ that returns `(.+)`/)?.groups[0];
  const given = evidence.named(/, not `(Option|Result)`s, in/);
  const type = returned ? shortType(returned) : signature.groups[0];
  if (!type) return undefined;
  const passed = given === "Option" ? "the `None`" : given ? "the error" : "the error or `None`";
  const [passes, cannot] = [
    `\`?\` returns ${passed} from ${owner}`,
    `${owner} returns \`${type}\`, which cannot hold it`,
  ];
  return {
    kind: "traits",
    summary: sentence(`${passes}, but ${cannot}`),
    chain: [
      { text: sentence(passes), place: evidence.primary },
      { text: sentence(cannot), place: signature.place },
    ],
    implementors: [],
    moreImplementors: 0,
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

function typeInWords(type: string): string {
  if (type === "{integer}") return "an integer";
  return /^\{(closure|async block)\}$/.test(type) ? `the ${type.slice(1, -1)}` : quoted(type);
}

/** Who asks for the trait: a bound that the compiler names, or the piece of syntax at the error. */
function demandOf(scene: Scene, type: string, trait: string): { clause: string; place: Span } {
  const { evidence, code } = scene;
  const { primary } = evidence;
  const needs = (who: string, place: Span = primary): { clause: string; place: Span } => {
    return { clause: `${who} needs ${type} to implement \`${trait}\``, place };
  };
  // The bounds that these macros hit are in helpers that the user has never seen.
  if (evidence.said(/^in this derive macro expansion/)) return needs("the `derive`");
  const assertion = [evidence.macro, /^\w+!/.exec(code.text(primary))?.[0]].find((name) => name?.includes("assert"));
  if (assertion) return needs(quoted(assertion));
  const bound = evidence.said(/^required by (?:a bound in )?`(.+)`/);
  if (bound) {
    const place = bound.place ?? evidence.find(/^required by a bound introduced by this call/)?.place;
    const name = bound.groups[0]?.split("::").at(-1) ?? "";
    return needs(/^[a-z_]/.test(name) ? called(name) : quoted(name), place);
  }
  const cast = evidence.said(/^required for the cast (?:from `.+` to|to the object type) `(.+)`/);
  if (cast) return needs(`the conversion to \`${shortType(cast.groups[0] ?? "")}\``);
  const sized = evidence.said(/^(?:all )?(local variables|function arguments) must have a statically known size/);
  if (sized) return needs(sized.groups[0] === "local variables" ? "a local variable" : "a parameter");
  const text = code.text(primary);
  const macro = evidence.macro ?? code.callee(primary);
  if (macro?.endsWith("!") && /^(Display|Debug)$/.test(trait))
    return needs(`\`${trait === "Debug" ? "{:?}" : "{}"}\` in \`${macro}\``);
  if (trait === "IntoIterator" && code.isIterated(primary)) return needs("the `for` loop");
  if (text.endsWith("?") && /^(From|Try)/.test(trait)) return needs("`?`");
  if (/^Index/.test(trait) && closest(scene.trees.nodeAt(primary), "index_expression")) return needs("indexing");
  if (/^[-+*/%^&|<>=!]{1,3}$/.test(text)) return needs(`\`${text}\``);
  return needs(`the code${onLine(scene, primary)}`);
}
