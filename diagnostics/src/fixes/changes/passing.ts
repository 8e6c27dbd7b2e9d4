import type { SlotChange } from "../../project/changes/change";
import { isChain, nameBefore, startOfChain } from "../../syntax/loose/expressions";
import { stretch, tokensIn, type Stretch } from "../../syntax/loose/linked-tokens";
import { parseType, type Type } from "../../syntax/type";
import { isMutableReference, isReference, isScalar, referent, typesWithin } from "../../syntax/type-queries";
import { rewrite, type Mending, type Option, type Piece, type Scene } from "./mending";

/**
 * A value for a parameter or a field that became a reference, or stopped being one.
 * @param label what must stand before it once it is more than a name: `name: ` for a shorthand field
 */
export function mendPassing(value: Stretch, slot: SlotChange, scene: Scene, label = ""): Mending[] {
  if (!slot.was || slot.passing === "same" || slot.passing === "retyped") return [];
  const [was, now] = [parseType(slot.was.type), parseType(slot.now.type)];
  const ways = slot.passing === "owned" ? owning(value, now, scene) : borrowing(value, was, now);
  const doubt = slot.passing === "owned" ? lostWrite(slot, was, scene) : undefined;
  const options = ways.map((pieces): Option => {
    const isAsWritten = pieces.length === 1 && pieces[0] === value;
    return { rewrites: isAsWritten ? [] : [rewrite(value, label, ...pieces)], doubt };
  });
  return [{ aspect: "passing", at: value, options }];
}

function borrowing(value: Stretch, was: Type, now: Type): Piece[][] {
  const { first, last } = value;
  const operand = (code: Stretch): Piece[] => (isOperand(code) ? [code] : ["(", code, ")"]);
  if (isMutableReference(now)) {
    const borrowed = isReference(was) && first.text === "&" && first.next ? stretch(first.next, last) : undefined;
    return borrowed ? [["&mut ", borrowed]] : [["&mut ", ...operand(value)], [value]];
  }
  const plain = ["&", ...operand(value)];
  const copied = receiverOf(value, /^(clone|to_owned|to_string|to_vec|into|to_path_buf)$/) ?? wrappedText(value);
  if (copied?.first.kind === "string" && copied.first === copied.last) return [[copied], plain];
  // `to_string` can do more than copy, and what it is called on could then fit too.
  if (copied && nameBefore(last.partner ?? last)?.text !== "to_string") return [["&", copied], [copied], plain];
  const inner = first.text === "*" && first.next ? stretch(first.next, last) : undefined;
  return inner && isOperand(inner) ? [[inner], plain] : [plain, [value]];
}

function owning(value: Stretch, now: Type, scene: Scene): Piece[][] {
  const { first, last } = value;
  const afterMark = first.next?.text === "mut" ? first.next.next : first.next;
  const lent = first.text === "&" && afterMark ? stretch(afterMark, last) : undefined;
  const source = lent ?? receiverOf(value, /^(as_str|as_slice|as_path)$/) ?? value;
  const copy = { String: "to_string", Vec: "to_vec", PathBuf: "to_path_buf" }[now.name];
  const called = (method: string): Piece[] =>
    isChain(source) ? [source, `.${method}()`] : ["(", source, `).${method}()`];
  const dereferenced = isOperand(value) ? ["*", value] : ["*(", value, ")"];
  const throughPointer = ["(*", ...(isOperand(source) ? [source] : ["(", source, ")"]), ").clone()"];
  const copies = copy ? [called(copy)] : [called("clone"), throughPointer];
  if (isCopy(now, scene)) return source === value ? [dereferenced, ...copies] : [[source], ["*", source], ...copies];
  if (source === value) return copies;
  // A variable that is not used again can move, and so can a value that was made for the call.
  const isWhole = source.first === source.last ? !isUsedAfter(source) : source.last.text === ")";
  return isWhole ? [[source], ...copies] : [...copies, [source]];
}

function isUsedAfter({ first }: Stretch): boolean {
  let block = first.opener;
  while (block && block.text !== "{") block = block.opener;
  const rest = first.next && block?.partner ? tokensIn(stretch(first.next, block.partner)) : [];
  return first.kind !== "word" || rest.some(({ text, previous }) => text === first.text && previous?.text !== ".");
}

function isCopy(type: Type, { comparison }: Scene): boolean {
  const derives = ({ attributes }: { attributes: string[] }): boolean =>
    attributes.some((text) => /derive.*\bCopy\b/s.test(text));
  return isScalar(type) || (type.name !== "" && comparison.outlines.named(type.name).some(derives));
}

/** What the function did to the caller's value, it now does to its own. */
function lostWrite({ now }: SlotChange, was: Type, { comparison }: Scene): string | undefined {
  const names = typesWithin(referent(was)).map(({ name }) => name);
  const inside = names
    .flatMap((name) => (name ? comparison.outlines.named(name) : []))
    .flatMap(({ content }) => content);
  const isShared = /^(Rc|Arc)$/.test(referent(was).name);
  const canChange =
    !isShared && [...names, ...inside].some((word) => /^((Ref|Unsafe|Once)?Cell|Atomic\w+)$/.test(word));
  return isMutableReference(was) || canChange ? `changes to \`${now.name}\` no longer reach the caller` : undefined;
}

/** Whether `&` or `*` can stand before it without parentheses. */
function isOperand({ first, last }: Stretch): boolean {
  let start = startOfChain(last);
  while (start !== first && start.previous && /^([&*!-]|mut)$/.test(start.previous.text)) start = start.previous;
  return start === first || (/^(\||move|if|match|unsafe|\p{Lu}\w*)$/u.test(first.text) && last.text === "}");
}

/** `name` in `name.clone()`. */
function receiverOf(value: Stretch, method: RegExp): Stretch | undefined {
  const name = value.last.previous?.text === "(" ? nameBefore(value.last.previous) : undefined;
  const end = name?.previous?.text === "." ? name.previous.previous : undefined;
  return name && end && method.test(name.text) && isChain(value) ? stretch(value.first, end) : undefined;
}

/** `"a"` in `String::from("a")`. */
function wrappedText(value: Stretch): Stretch | undefined {
  const [type, , method, , text, , more] = tokensIn(value);
  return type?.text === "String" && method?.text === "from" && text?.kind === "string" && !more
    ? stretch(text)
    : undefined;
}
