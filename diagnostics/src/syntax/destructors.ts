import { bindingOf, declaredType } from "./bindings";
import { callChain, calleesOf } from "./calls";
import { implsOf } from "./items";
import { field, type MaybeNode } from "./navigation";
import { matchedValue } from "./patterns";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

const HOLDS_ON =
  /\.(try_)?(lock|borrow|borrow_mut|read|write)\(\)|\b(\w+Guard|Ref|RefMut|\w*Sender|Receiver|File|\w+Writer|Tcp\w+|TempDir)\b|channel(::<.*>)?\(/;

/** Whether the program may notice when a value of this type is dropped. */
export function hasNoticedDrop(trees: SyntaxTrees, type: string, near?: MaybeNode): boolean {
  const hasDestructor = (name: string): boolean =>
    implsOf(trees, name, near).some((block) => field(block, "trait")?.text === "Drop");
  return HOLDS_ON.test(type) || (type.match(/\b\p{Lu}\w*/gu) ?? []).some(hasDestructor);
}

/** The same of the value that an expression or a variable gives, as far as the code shows its type. */
export function givesNoticedDrop(trees: SyntaxTrees, value: SyntaxNode): boolean {
  const binding = bindingOf(value);
  const source = binding ? (declaredType(binding) ?? matchedValue(binding)) : value;
  // `lock().unwrap()` is the guard, and `lock().unwrap().len()` is not.
  const maker = callChain(source).findLast(({ name }) => !/^(unwrap|expect)$/.test(name.text));
  const made = maker?.receiver
    ? `.${maker.name.text}(${maker.args.length || ""})`
    : (field(maker?.node, "function") ?? field(source, "name") ?? source)?.text;
  const results = maker ? calleesOf(trees, maker).map((callee) => field(callee, "return_type")?.text) : [];
  return hasNoticedDrop(trees, [`${made}(`, ...results].join(" "), value);
}
