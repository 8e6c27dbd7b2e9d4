import type { Problem, Suggestion } from "../compiler/problem";
import { ignoresValue } from "../diagnosis/advice";
import type { Proposal } from "./fix";
import { isPlumbing } from "./standing/same-meaning";
import { growth, outline, swappedWord, type TokenChange } from "./token-change";

type Cost = Pick<Proposal, "price" | "cost">;

/** Patterns over the outline of the tokens, each with what adding it costs. */
const ADDITIONS: readonly (readonly [RegExp, Cost])[] = [
  [/ if let(?= )/g, { price: "behaviour", cost: "does nothing when the pattern does not match" }],
  [/ return(?= )/g, { price: "behaviour", cost: "what follows no longer runs" }],
  [/ \. is_(?:some|ok) \(/g, { price: "behaviour", cost: "only tests for a value" }],
  [/ \. ok \(/g, { price: "behaviour", cost: "drops the error" }],
  [/ (?:Rc|Arc) :: clone \(/g, { price: "conversion", cost: "counts one more owner" }],
  [/ \. (?:clone|cloned|to_vec) \(| Clone > :: clone/g, { price: "copy", cost: "copies the value" }],
  [/ \. (?:to_string|to_owned) \(| String :: from \(/g, { price: "conversion", cost: "allocates a copy" }],
  [/ Box :: (?:new|pin) \(| Box </g, { price: "conversion", cost: "puts the value on the heap" }],
  [/ as [iuf](?:\d+|size)(?= )/g, { price: "conversion", cost: "a cast can lose range or precision" }],
  [/ \. (?:into|try_into|collect|parse) \(| :: from \(/g, { price: "conversion", cost: "converts the value" }],
  [/ \?(?! Sized)/g, { price: "free", cost: "passes the error to the caller" }],
  [/ pub(?= )/g, { price: "signature", cost: "code outside the module can use it" }],
  [/ derive(?= )/g, { price: "signature", cost: "the type gains a trait" }],
  [/ move(?= )/g, { price: "free", cost: "the closure owns, or copies, what it captures" }],
  [/ 'static/g, { price: "copy", cost: "accepts only data that lives for the whole program" }],
];

/** In tokens. */
const LONGEST_HEAD = 80;

/** The compiler does not say what its suggestions cost, so this reads it off the edit. */
export function suggestionCost(problem: Problem, suggestion: Suggestion, change: TokenChange): Cost {
  const swap = swappedWord(change);
  if (swap && !changesDeclaration(change)) return { price: "free", cost: `uses \`${swap.now.text}\` in its place` };
  const addition = ADDITIONS.find(([pattern]) => growth(change, pattern) > 0);
  if (addition) return addition[1];
  const unknown = problem.level === "error" ? unknownEffect(suggestion, change) : undefined;
  if (unknown) return { price: "behaviour", cost: unknown };
  const onlyAddsMut = change.added.every((token) => token.text === "mut") && growth(change, / & mut/g) === 0;
  if (!onlyAddsMut && changesDeclaration(change)) return { price: "signature", cost: "changes the declaration" };
  return { price: "free", cost: "no cost at run time" };
}

/** The compiler suggests whatever has the right type. What that does, it does not know. */
function unknownEffect(suggestion: Suggestion, change: TokenChange): string | undefined {
  if (ignoresValue(suggestion)) return "ignores a value";
  if (growth(change, / (?:\.|::) [\p{L}_][\p{L}\d_#]* \(/gu) < 0) return "drops a call";
  const reached = change.added.find((token) => {
    const isMember = change.after[change.after.indexOf(token) - 1]?.text === ".";
    return isMember && token.kind !== "mark" && token.text !== "await" && !isPlumbing(token.text);
  });
  return reached && change.removed.every(({ kind }) => kind !== "word")
    ? `goes through \`${reached.text}\``
    : undefined;
}

/** Whether the first token that changes stands in the head of an item, before its body begins. */
function changesDeclaration({ before, after }: TokenChange): boolean {
  const at = after.findIndex((token, index) => token.text !== before[index]?.text);
  return / (?:fn|struct|enum|trait|impl) [^{;=]*$/.test(
    outline(after.slice(Math.max(0, at - LONGEST_HEAD), Math.max(0, at))),
  );
}
