/**
 * A type as the compiler prints it: `pieces` of text with `children` between them, so `HashMap<K, V>`
 * has the pieces `HashMap<`, `, ` and `>`. This one shape fits generics, references, tuples and functions.
 */
export interface TypeTree {
  pieces: string[];
  children: TypeTree[];
}

const DEEPEST = 48;
const TOKEN =
  /\{(?:[^{}]|\{[^{}]*\})*\}|\[(?:closure|generator|async \w+)@[^\]]*\]|for<[^<>]*> ?| -> | = |, |; |&(?:'\w+ )?(?:mut )?|\*(?:const|mut) |[\w:']+|[^]/gu;

/** Any text gives a tree that prints as that text, but with `…` for `...`. */
export function parseType(text: string): TypeTree {
  const tokens = text.replaceAll("...", "…").match(TOKEN) ?? [];
  let at = 0;

  function parse(depth: number): TypeTree {
    const tree: TypeTree = { pieces: [], children: [] };
    let piece = "";
    const child = (): void => {
      tree.pieces.push(piece);
      tree.children.push(parse(depth + 1));
      piece = "";
    };
    let open = 0;
    for (let token = tokens[at]; token !== undefined; token = tokens[at]) {
      const separates = token === ", " || token === "; ";
      const closes = /^[>)\]]$/.test(token);
      // The name after a function's return type belongs to the function: `fn() -> u8 {main}`.
      const namesFunction =
        token === " " &&
        piece !== "" &&
        !/^(dyn|impl|async|static|&)$/.test(piece) &&
        /^\{[^@]*$/.test(tokens[at + 1] ?? "");
      if (depth > 0 && open === 0 && (separates || closes || namesFunction)) break;
      piece += token;
      at++;
      const opens = /^[<([]$/.test(token);
      open += opens ? 1 : closes && open > 0 ? -1 : 0;
      const leads = opens ? !/^[>)\]]$/.test(tokens[at] ?? ")") : separates || /^(?:&|\*\w| -> | = )/.test(token);
      if (leads && depth < DEEPEST) child();
    }
    tree.pieces.push(piece);
    return tree;
  }

  return parse(0);
}

export function printType({ pieces, children }: TypeTree): string {
  return pieces.map((piece, at) => piece + (children[at] ? printType(children[at]) : "")).join("");
}

/** `Rc<String>` for `std::rc::Rc<std::string::String>`. Paths that start with a type, as in `T::Item`, stay. */
export function withoutPaths(text: string): string {
  return text.replace(/(?<![\w:])(?:[a-z_]\w*::)+(?=[A-Z])/g, "");
}

/** A type as a sentence names it: without paths, and with a closure's place left out. */
export function shortType(text: string): string {
  return withoutPaths(text).replace(/[{[](closure|async block|generator|coroutine)@[^{}[\]]*[}\]]/g, "{$1}");
}

/** The compiler writes `_` for a part that is common or not inferred, and `...` for one that it cuts. */
const HOLE = /^(_|…)$/;

export function isHole(tree: TypeTree, hole = HOLE): boolean {
  return tree.children.length === 0 && hole.test(tree.pieces[0] ?? "");
}

/** `tree` with its holes filled from another print of the same type. */
export function filledFrom(tree: TypeTree, other: TypeTree | undefined, hole = HOLE): TypeTree {
  if (!other) return tree;
  if (isHole(tree, hole)) return isHole(other) ? tree : other;
  if (outline(tree) !== outline(other)) return tree;
  return { ...tree, children: tree.children.map((child, at) => filledFrom(child, other.children[at], hole)) };
}

/** `tree` with what `whole` has wherever both `tree` and `sketch`, a sketch of `whole`, have `_` for a common part. */
export function withCommonParts(tree: TypeTree, sketch: TypeTree | undefined, whole: TypeTree | undefined): TypeTree {
  if (!sketch || !whole) return tree;
  if (isHole(tree, /^_$/) && isHole(sketch, /^_$/)) return whole;
  if (outline(tree) !== outline(sketch)) return tree;
  const children = tree.children.map((child, at) => withCommonParts(child, sketch.children[at], whole.children[at]));
  return { ...tree, children };
}

/** A piece without what one print of a type has and another leaves out: paths, lifetimes and a function's name. */
export function essenceOf(piece: string): string {
  return withoutPaths(piece).replace(/for<[^<>]*> ?|^'\w+$|(?<=&)'\w+ | \{[^@]*$/g, "");
}

function outline({ pieces }: TypeTree): string {
  return pieces.map(essenceOf).join("\n");
}
