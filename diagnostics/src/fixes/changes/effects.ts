import { closingBar, listAfter, pastGenerics } from "../../syntax/loose/lists";
import { isName, qualifierOf } from "../../syntax/loose/expressions";
import { stretch, tokensIn, type Linked, type Stretch } from "../../syntax/loose/linked-tokens";
import type { LooseCode } from "../../syntax/loose/loose-code";
import { functionAt } from "../../syntax/loose/surroundings";

/** Functions and macros of the standard library that change nothing which was there before. */
const HARMLESS = new RegExp(
  `^(${`len get first last iter keys values contains contains_key starts_with ends_with clone cloned copied chars bytes lines
    count sum min max abs pow sqrt floor ceil round collect capacity unwrap expect new default from into ok err ok_or map
    map_err and_then filter zip rev enumerate parse join concat repeat cmp eq borrow deref size_of len_utf8 offset add sub
    cast format vec matches stringify concat cfg line file assert assert_eq assert_ne debug_assert debug_assert_eq panic
    unreachable (is|to|as|into|from|with|trim|split|strip|checked|wrapping|saturating|unwrap_or|map_or)(_\\w+)?`
    .split(/\s+/)
    .join("|")}|\\p{Lu}\\w*)$`,
  "u",
);

const DEEPEST_CALL = 3;

/** Whether evaluating the code can change anything. In doubt, it can. */
export function acts(expression: Stretch, code: LooseCode, depth = 0): boolean {
  const { first } = expression;
  // A closure runs later.
  if (
    depth === 0 &&
    closingBar(first.text === "move" ? (first.next ?? first) : first) &&
    /^(\||move)$/.test(first.text)
  )
    return false;
  return tokensIn(expression).some((token) => {
    const { text, next, previous } = token;
    if (text === "await" || (text === "unsafe" && depth > 0)) return true;
    if (depth === 0 && (text === "=" || (text === "mut" && previous?.text === "&" && previous !== first))) return true;
    if (!isName(token) || previous?.text === "fn") return false;
    if (next?.text === "!" && next.next?.partner) return !HARMLESS.test(text);
    return pastGenerics(token).next?.text === "(" && callActs(token, code, depth);
  });
}

/** Whether the code can end its function. */
export function leaves(expression: Stretch): boolean {
  return tokensIn(expression).some(({ text }) => /^(\?|return|break|continue)$/.test(text));
}

function callActs(name: Linked, code: LooseCode, depth: number): boolean {
  if (/^(Vec|String|Box|Rc|Arc|Cell|RefCell|\w+(Map|Set)|[iuf]\d+|[iu]size)$/.test(qualifierOf(name)?.text ?? ""))
    return !HARMLESS.test(name.text);
  const definitions = /^\p{Lu}/u.test(name.text) ? [] : code.definitionsOf(name.text);
  if (definitions.length === 0) return !HARMLESS.test(name.text);
  return definitions.some((definition) => {
    const [parameters, body] = [listAfter(definition, "(", true), functionAt(definition)?.body];
    if (!parameters || !body) return true;
    const borrowsMutably = tokensIn(stretch(parameters.open, parameters.close)).some(
      ({ text, previous }) => text === "mut" && (previous?.text === "&" || previous?.kind === "lifetime"),
    );
    if (borrowsMutably) return true;
    return depth >= DEEPEST_CALL - 1 || body.first === body.last
      ? !HARMLESS.test(name.text)
      : acts(body, code, depth + 1);
  });
}

/** Whether evaluating one first or the other can give different results. */
export function dependOnOrder(a: Stretch, b: Stretch, code: LooseCode): boolean {
  const [first, second] = [acts(a, code), acts(b, code)];
  if (leaves(a) ? second || leaves(b) : first && leaves(b)) return true;
  return (first && mayNotice(b, a)) || (second && mayNotice(a, b));
}

/** A literal, a constant, or a variable that the other code does not name, is the same before and after it. */
function mayNotice(reader: Stretch, actor: Stretch): boolean {
  const named = new Set(tokensIn(actor).map(({ text }) => text));
  const tokens = tokensIn(reader);
  const variables = tokens.filter((token) => isName(token) && /^[\p{Ll}_]/u.test(token.text));
  const isCall = ({ next }: Linked): boolean => next?.text === "(" || next?.text === "!";
  const isPlainCall = ({ text }: Linked): boolean => /^(format|vec|to_string|to_owned|into|from)$/.test(text);
  return variables.some((token) => (isCall(token) ? !isPlainCall(token) : named.has(token.text)));
}
