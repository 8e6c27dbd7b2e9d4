import { insertAfter, insertBefore, replace, wordsOf, type Part } from "../../black-box/tokens";
import { drafted, isFunction, pick, removal, type Kind } from "../draft";
import { spanOf, type Code, type Item } from "../items";
import {
  PRIMITIVE,
  addToList,
  callerOf,
  callsOf,
  field,
  implsOfMethod,
  parametersOf,
  preambleOf,
  spanOfField,
  startBodyWith,
  type Placed,
} from "../syntax";
import { renameItem } from "./renames";

type Drafter = Kind["draft"];

const LITERALS: [RegExp, string[]][] = [
  [/^[ui](8|16|32|64|size)$/, ["0", "1", "8"]],
  [/^bool$/, ["true", "false"]],
  [/^char$/, ["' '", "'-'"]],
  [/^&str$/, ['""', '"default"']],
];

function addParameter(signature: Placed, index: number, text: string) {
  const list = field(signature, "parameters")!;
  const all = list.namedChildren.filter(({ type }) => type.endsWith("parameter"));
  const spans = all.map((node) => spanOf(signature.file, node));
  return addToList(
    spans,
    spanOf(signature.file, list.lastChild!),
    index + all.length - parametersOf(signature).length,
    text,
  );
}

function addArguments(code: Code, item: Item, index: number, value: () => string) {
  return callsOf(code, item).map(({ parts, values, close }) =>
    addToList(parts, close, index + parts.length - values.length, value()),
  );
}

const reorder: Drafter = (item, code, roll) => {
  const parameters = parametersOf(item);
  const types = new Set(parameters.map(({ type }) => type));
  // Where two have one type, a repair that goes by the types alone compiles and is wrong.
  if (types.size < 2 || (types.size === parameters.length && isFunction(item) && roll(3) > 0)) return undefined;
  const rotates = roll(3) === 0;
  const moved = <T>(list: T[]) => (rotates ? [...list.slice(1), list[0]!] : list.toReversed());
  const reordered = (parts: Omit<Part, "tokens">[]) => moved(parts).map(({ text }, at) => replace(parts[at]!, text));
  const lists = [...implsOfMethod(code, item).map(parametersOf), ...callsOf(code, item).map(({ values }) => values)];
  const note = `the parameters of \`${item.name}\` are now ${moved(parameters)
    .map(({ name }) => name)
    .join(", ")}`;
  return { ...drafted(note, reordered(parameters), lists.flatMap(reordered)), exact: true };
};

/** It has a neighbour's type where it can, so that the types do not tell which argument must go. */
const remove: Drafter = (item, code, roll) => {
  const parameters = parametersOf(item);
  if (parameters.length === 0) return undefined;
  const twin = parameters.findIndex(({ type }) => LITERALS.some(([pattern]) => pattern.test(type)));
  const index = twin >= 0 ? twin + roll(2) : roll(parameters.length + 1);
  const type = parameters[twin]?.type ?? "bool";
  const name = pick(type === "bool" ? ["_strict", "_verbose"] : ["_hint", "_fallback"], roll)!;
  const values = LITERALS.find(([pattern]) => pattern.test(type))![1];
  const declare = (signature: Placed) => addParameter(signature, index, `${name}: ${type}`);
  const uses = [
    ...implsOfMethod(code, item).map(declare),
    ...addArguments(code, item, index, () => pick(values, roll)!),
  ];
  return removal(`\`${item.name}\` lost its parameter \`${name}\``, [declare(item)], uses);
};

const add: Drafter = (item, code, roll) => {
  const name = pick(["max_depth", "budget", "retries"], roll)!;
  const index = roll(parametersOf(item).length + 1);
  const change = [
    addParameter(item, index, `${name}: usize`),
    ...startBodyWith(item, `debug_assert!(${name} < 1000);`),
  ];
  const proof = [...change, ...addArguments(code, item, index, () => "1")];
  return { ...drafted(`\`${item.name}\` gained the parameter \`${name}\``, change, []), proof };
};

/** Every caller has a parameter of that name and type, and no other variable of that name. */
const passAlong: Drafter = (item, code, roll) => {
  const callers = callsOf(code, item).map(({ use }) => callerOf(code, use));
  if (callers.length === 0 || callers.includes(undefined)) return undefined;
  const shared = parametersOf(callers[0]!).filter(({ name, type, text }) => {
    const shadowed = new RegExp(`\\b(let|for)\\b[^=;{]*\\b${name}\\b[^=;{]*(=|\\bin\\b)`);
    const holdsIt = (caller: Placed) =>
      parametersOf(caller).some((other) => other.text === text) && !shadowed.test(caller.node.text);
    const isCopied = PRIMITIVE.test(type) || /^&(?!mut|')/.test(type);
    return (
      isCopied &&
      /^[a-z]\w*$/.test(name) &&
      !wordsOf(item.node.text).includes(name) &&
      (callers as Placed[]).every(holdsIt)
    );
  });
  const chosen = pick(shared, roll);
  if (!chosen) return undefined;
  const index = parametersOf(item).length;
  const change = [
    addParameter(item, index, `${chosen.name}: ${chosen.type}`),
    ...startBodyWith(item, `let _ = ${chosen.name};`),
  ];
  const note = `\`${item.name}\` gained the parameter \`${chosen.name}\`, which its callers have`;
  return {
    ...drafted(
      note,
      change,
      addArguments(code, item, index, () => chosen.name),
    ),
    exact: true,
  };
};

function isCopy(code: Code, type: string) {
  const own = code.items.find(({ kind, name }) => kind === "type" && name === type.replace(/<.*/s, ""));
  return (
    PRIMITIVE.test(type) ||
    (own !== undefined && preambleOf(own.node).some(({ text }) => /derive.*\bCopy\b/.test(text)))
  );
}

function wrapValue(value: Part, before: string, after: string) {
  const hasOperator = value.tokens.some(
    ({ text, parent }) => parent === value.tokens[0]!.parent && /^([-+*/%|&!<>=^]|as|if|match|\.\.=?)$/.test(text),
  );
  return [
    insertBefore(value, hasOperator ? `${before}(` : before),
    insertAfter(value, hasOperator ? `)${after}` : after),
  ];
}

function retype(signature: Placed, index: number, type: (old: string) => string, rebind?: string) {
  const parameter = parametersOf(signature)[index]!;
  const statement =
    rebind && /^[a-z]/.test(parameter.name)
      ? startBodyWith(signature, `let ${parameter.name} = ${rebind}${parameter.name};`)
      : [];
  return [replace(spanOfField(parameter, "type"), type(parameter.type)), ...statement];
}

const toReference: Drafter = (item, code, roll) => {
  const owned = parametersOf(item).filter(
    ({ type, text }) => !/^(&|\*|impl |[A-Z]$)/.test(type) && !text.startsWith("mut "),
  );
  const chosen = pick(owned, roll);
  if (!chosen || (PRIMITIVE.test(chosen.type) && isFunction(item) && roll(4) > 0)) return undefined;
  const index = parametersOf(item).findIndex(({ start }) => start === chosen.start);
  const borrow = (signature: Placed) =>
    retype(signature, index, (old) => `&${old}`, isCopy(code, chosen.type) ? "*" : undefined);
  const mend = [
    ...implsOfMethod(code, item).flatMap(borrow),
    ...callsOf(code, item).flatMap(({ values }) => wrapValue(values[index]!, "&", "")),
  ];
  return drafted(`\`${item.name}\` now borrows \`${chosen.name}\``, borrow(item), mend);
};

function ownedForm(type: string) {
  if (type === "&str") return { type: "String", method: "to_string", rebind: "&*" };
  if (type.startsWith("&[")) return { type: `Vec<${type.slice(2, -1)}>`, method: "to_vec", rebind: "&*" };
  return { type: type.slice(1), method: "clone", rebind: "&" };
}

const toOwned: Drafter = (item, code, roll) => {
  const chosen = pick(
    parametersOf(item).filter(({ type }) => /^&(?!mut|'|dyn|[A-Z]$)/.test(type)),
    roll,
  );
  if (!chosen) return undefined;
  const index = parametersOf(item).findIndex(({ start }) => start === chosen.start);
  const { type, method, rebind } = ownedForm(chosen.type);
  const mend = callsOf(code, item).flatMap(({ values }) => {
    const value = values[index]!;
    const [first, second] = value.tokens;
    if (first!.text !== "&" || second!.text === "mut") return wrapValue(value, "", `.${method}()`);
    return [
      replace(first!, ""),
      ...wrapValue({ ...value, start: second!.start, tokens: value.tokens.slice(1) }, "", `.${method}()`),
    ];
  });
  return drafted(
    `\`${item.name}\` now owns \`${chosen.name}\``,
    retype(item, index, () => type, rebind),
    mend,
  );
};

const changeTraitMethod: Drafter = (item, code, roll) => {
  if (implsOfMethod(code, item).length === 0) return undefined;
  return reorder(item, code, roll) ?? toReference(item, code, roll) ?? remove(item, code, roll);
};

function ofFunctions(draft: Drafter, count = 4): Kind {
  return { count, draft: (item, code, roll) => (isFunction(item) ? draft(item, code, roll) : undefined) };
}

export const PARAMETERS: Record<string, Kind> = {
  "parameters-reordered": ofFunctions(reorder),
  "parameter-removed": ofFunctions(remove),
  "parameter-added": { ...ofFunctions(add), invents: "a value" },
  "parameter-passed-along": ofFunctions(passAlong, 3),
  "parameter-to-reference": ofFunctions(toReference),
  "parameter-to-owned": ofFunctions(toOwned),
  "trait-method-signature": { count: 4, draft: changeTraitMethod },
  "trait-method-renamed": {
    count: 2,
    draft: (item, code, roll) => (implsOfMethod(code, item).length > 0 ? renameItem(item, code, roll) : undefined),
  },
};
