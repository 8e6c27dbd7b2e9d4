// Functions that became fallible, optional or async.
import type { Edit } from "../../../../diagnostics/src/compiler/problem";
import { insertAfter, insertBefore, replace } from "../../black-box/tokens";
import { drafted, isFunction, type Draft, type Kind } from "../draft";
import { spanOf, type Code, type Item } from "../items";
import { ancestorsOf, callerOf, callsOf, field, isInDocExample, isTest, spanOfField, type Placed } from "../syntax";

const MOST_ASYNC_CALLERS = 8;

/** The form of a function's result, with `*` for the value: `Result<*, Error>`. */
function wrapperOf(signature: Placed | undefined) {
  const type = signature && field(signature, "return_type");
  if (/^(\w+::)?fmt::Result$/.test(type?.text ?? "")) return "Result<*, core::fmt::Error>";
  if (type?.type !== "generic_type" || !/(Result|^Option)$/.test(field({ node: type }, "type")!.text)) return undefined;
  const value = field({ node: type }, "type_arguments")!.namedChildren.find((node) => node.type !== "lifetime")!;
  return `${type.text.slice(0, value.startIndex - type.startIndex)}*${type.text.slice(value.endIndex - type.startIndex)}`;
}

function wrapResult(item: Item, wrapper: string): Edit[] {
  const { file } = item;
  const [type, body] = [field(item, "return_type"), field(item, "body")!];
  const success = wrapper.startsWith("Option") ? "Some" : "Ok";
  const wrap = (node: Item["node"]) => {
    const end = node.text.endsWith(";") ? node.endIndex - 1 : node.endIndex;
    return [insertBefore(spanOf(file, node), `${success}(`), insertAfter({ file, start: end, end }, ")")];
  };
  const returns = body
    .descendantsOfType("return_expression")
    .filter(
      (node) =>
        ancestorsOf(node).find(({ type }) => /^(function_item|closure_expression)$/.test(type))!.id === item.node.id,
    )
    .flatMap((node) =>
      node.namedChild(0) ? wrap(node.namedChild(0)!) : insertAfter(spanOf(file, node), ` ${success}(())`),
    );
  const last = body.namedChildren.findLast((node) => !node.type.endsWith("comment"));
  if (type)
    return [
      replace(spanOf(file, type), wrapper.replace("*", type.text)),
      ...returns,
      ...(last && !last.text.endsWith(";") ? wrap(last) : []),
    ];
  const ending = `${last && !/[;}]$/.test(last.text) ? ";" : ""}\n${" ".repeat(item.node.startPosition.column + 4)}${success}(())`;
  const signature = insertAfter(spanOfField(item, "parameters"), ` -> ${wrapper.replace("*", "()")}`);
  return [signature, ...returns, insertAfter(spanOf(file, last ?? body.firstChild!), ending)];
}

/** @param passesOn whether every caller can pass the failure on, or only some */
function wrapped(item: Item, code: Code, family: RegExp, passesOn: boolean): Draft | undefined {
  if (!isFunction(item) || wrapperOf(item)) return undefined;
  const calls = callsOf(code, item).map((call) => ({ ...call, caller: callerOf(code, call.use) }));
  const wrapper = calls.map(({ caller }) => wrapperOf(caller)).find((each) => family.test(each ?? ""));
  if (!wrapper) return undefined;
  const stuck = calls.filter(({ caller }) => wrapperOf(caller) !== wrapper);
  if (passesOn !== (stuck.length === 0) || stuck.some(({ caller }) => family.test(wrapperOf(caller) ?? "")))
    return undefined;
  const passed = calls.filter((call) => !stuck.includes(call)).map(({ close }) => insertAfter(close, "?"));
  const unwrap = (some: typeof calls) => some.map(({ close }) => insertAfter(close, ".unwrap()"));
  const inTests = stuck.filter(({ caller }) => caller && isTest(caller));
  const change = wrapResult(item, wrapper);
  const draft = drafted(`\`${item.name}\` now returns \`${wrapper.replace("*", "_")}\``, change, [
    ...passed,
    ...unwrap(inTests),
  ]);
  return passesOn ? draft : { ...draft, proof: [...change, ...passed, ...unwrap(stuck)] };
}

function makeAsync({ file, node }: Placed) {
  const keyword = node.children.find(({ type }) => type === "function_modifiers" || type === "fn")!;
  return insertBefore(spanOf(file, keyword), "async ");
}

function awaits(code: Code, item: Item) {
  return callsOf(code, item).map(({ close }) => insertAfter(close, ".await"));
}

/** Nothing in these crates waits, so one poll runs a test to its end. */
function pollOnce({ file, node }: Placed) {
  const body = field({ node }, "body")!;
  const context = "&mut ::core::task::Context::from_waker(::core::task::Waker::noop())";
  return [
    insertAfter(spanOf(file, body.firstChild!), " let test = ::core::pin::pin!(async {"),
    insertBefore(
      spanOf(file, body.lastChild!),
      `}); assert!(::core::future::Future::poll(test, ${context}).is_ready()); `,
    ),
  ];
}

/** Its callers, and theirs up to the tests, are committed as async first. */
const becomeAsync: Kind["draft"] = (item, code) => {
  if (!isFunction(item)) return undefined;
  const [chain, tests] = [new Set([item]), new Set<Item>()];
  for (const callee of chain) {
    if (chain.size > MOST_ASYNC_CALLERS || /\bconst fn\b/.test(callee.node.text)) return undefined;
    if (callee.node.text.startsWith("pub ") && isInDocExample(code.files, callee.name)) return undefined;
    for (const { use } of callsOf(code, callee)) {
      const id = callerOf(code, use)?.node.id;
      const caller = code.items.find((other) => other.node.id === id && other.file === use.file);
      if (!caller || !isFunction(caller) || caller.name === "main") return undefined;
      (isTest(caller) ? tests : chain).add(caller);
    }
  }
  const callers = [...chain].slice(1);
  const head = [
    ...callers.flatMap((caller) => [makeAsync(caller), ...awaits(code, caller)]),
    ...[...tests].flatMap(pollOnce),
  ];
  return drafted(`\`${item.name}\` became async`, [makeAsync(item)], awaits(code, item), head);
};

const becomeAsyncAlone: Kind["draft"] = (item, code) => {
  const isCalledByTest = item.uses.some((use) => {
    const caller = callerOf(code, use);
    return caller && isTest(caller);
  });
  if (!isFunction(item) || !isCalledByTest || /\bconst fn\b/.test(item.node.text)) return undefined;
  return drafted(`\`${item.name}\` became async, and its callers are not`, [makeAsync(item)], []);
};

export const RESULTS: Record<string, Kind> = {
  "became-fallible": { count: 4, draft: (item, code) => wrapped(item, code, /Result/, true) },
  "became-optional": { count: 4, draft: (item, code) => wrapped(item, code, /^Option/, true) },
  "became-async": { count: 4, draft: becomeAsync },
  "fallible-for-plain-callers": {
    count: 2,
    invents: "a decision",
    draft: (item, code) => wrapped(item, code, /Result/, false),
  },
  "async-for-plain-callers": { count: 2, invents: "a decision", draft: becomeAsyncAlone },
};
