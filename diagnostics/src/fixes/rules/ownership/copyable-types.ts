import type { Edit } from "../../../compiler/problem";
import { addDerives, insertAfter } from "../../../syntax/edit-builders";
import { implsOf, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, typeParameterNamed } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { isReference } from "../../../syntax/type-queries";
import { isSharedPointer } from "./moves";

const ALWAYS_OWNS = /\b(String|Vec|Box|Rc|Arc|RefCell|Mutex|\w*(Map|Set)|VecDeque|PathBuf|File)\b|&('\w+ )?mut\b/;
const NEVER_CLONES = /\b(Mutex|RwLock|File|JoinHandle|Receiver|TcpStream|dyn)\b|&('\w+ )?mut\b/;

export interface Copyable {
  /** The types and type parameters that gain the trait. */
  names: string[];
  edits: Edit[];
}

/** What it takes for a type to be `Clone` or `Copy`: derives on the user's types, and bounds. Null when it cannot be. */
export function makeCopyable(
  trees: SyntaxTrees,
  type: Type,
  trait: "Clone" | "Copy",
  near: SyntaxNode,
): Copyable | null {
  const result: Copyable = { names: [], edits: [] };
  const seen = new Set<string>();
  const pending = [type.text];
  for (let text = pending.pop(); text !== undefined; text = pending.pop()) {
    // A shared pointer or reference can be copied whatever it points to.
    if (/^&(?!('\w+ )?mut\b)/.test(text) || (trait === "Clone" && isHandle(parseType(text)))) continue;
    if (
      (trait === "Copy" ? ALWAYS_OWNS : NEVER_CLONES).test(
        trait === "Copy" ? text : text.replace(/\b(Rc|Arc|Weak)<.*>/, ""),
      )
    )
      return null;
    for (const name of ownedNames(parseType(text))) {
      if (seen.has(name)) continue;
      seen.add(name);
      const item = typeDefinition(trees, name, near);
      const edits = item ? derive(trees, item, trait) : bound(near, name, trait, text === type.text);
      if (!edits) return null;
      if (edits.length === 0) continue;
      result.names.push(name);
      result.edits.push(...edits);
      pending.push(...(item ? fieldTypesOf(item) : []).map((fieldType) => fieldType.text));
    }
  }
  return result;
}

/** The named types in a type, apart from those behind a reference or a handle. */
function ownedNames(type: Type): string[] {
  if (isReference(type) || isHandle(type) || type.name === "Weak") return [];
  return [...(/^\p{Lu}/u.test(type.name) ? [type.name] : []), ...type.parts.flatMap(ownedNames)];
}

/** Whether clones of the type reach one and the same value or channel. */
export function isHandle(type: Type): boolean {
  return isSharedPointer(type) || type.name.endsWith("Sender");
}

function derive(trees: SyntaxTrees, item: SyntaxNode, trait: string): Edit[] | null {
  const written = implsOf(trees, field(item, "name")?.text ?? "", item).map((block) => field(block, "trait")?.text);
  if (trait === "Copy" && written.includes("Drop")) return null;
  return addDerives(
    item,
    [...new Set(["Clone", trait])].filter((each) => !written.includes(each)),
  );
}

function bound(near: SyntaxNode, name: string, trait: string, isInScope: boolean): Edit[] {
  const parameter = isInScope ? typeParameterNamed(name, near) : null;
  if (!parameter || new RegExp(`\\b(${trait}|Copy)\\b`).test(parameter.text)) return [];
  const bounds = field(parameter, "bounds");
  return [insertAfter(bounds ?? field(parameter, "name") ?? parameter, bounds ? ` + ${trait}` : `: ${trait}`)];
}
