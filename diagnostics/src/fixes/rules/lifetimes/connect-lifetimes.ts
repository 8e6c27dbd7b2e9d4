import type { Edit } from "../../../compiler/problem";
import { declaredType } from "../../../syntax/bindings";
import { addGenericParameter } from "../../../syntax/edit-builders";
import { ownerOf } from "../../../syntax/items";
import { closest, contains, descendants, enclosingFunction, field, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Price, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { addOutlives, elidedIn, freshLifetime, writeLifetime } from "./lifetime-slots";

/** Data flows from one reference to another, and the signature does not connect their lifetimes. */
export const connectLifetimes: FixRule = {
  name: "connect-lifetimes",
  codes: [null, "E0521"],
  propose({ problem, trees }) {
    const callable = enclosingFunction(nodeAt(trees, problem.span));
    const flow = problem.labels.map((label) => flowIn(label.text)).find(Boolean);
    if (!callable || !flow) return [];
    const placeOf = (lifetime: string): SyntaxNode | null => {
      const label = problem.labels.find(
        ({ text }) => text.includes(`\`${lifetime}\``) && /^let's call|defined here$/.test(text),
      );
      const typed = problem.labels.find(({ text }) => text.startsWith("has type") && text.includes(lifetime));
      if (label) return closest(nodeAt(trees, label), "reference_type", "self_parameter", "lifetime");
      return elidedIn(trees, declaredType(nodeAt(trees, typed))).at(-1) ?? null;
    };
    const source = { name: flow.from, place: placeOf(flow.from) };
    const target = { name: flow.to, place: placeOf(flow.to) };
    const isResult = problem.labels.some((label) => /return/.test(label.text));
    const retied = isResult ? retieResult(trees, callable, source, target) : [];
    const isCovered = retied.length > 0 && !isNamed(source) && !isNamed(target);
    return [...retied, ...(isCovered ? [] : connect(callable, source, target))];
  },
};

interface Lifetime {
  /** As the compiler calls it: `'a`, `'static`, or a number such as `'1` for one that has no name. */
  name: string;
  place: SyntaxNode | null;
}

function flowIn(label: string): { from: string; to: string } | null {
  const required = /`('\w+)` must outlive `('\w+)`/.exec(label);
  if (required?.[1] && required[2]) return { from: required[1], to: required[2] };
  const returned =
    /supposed to return data with lifetime `('\w+)` but it is returning data with lifetime `('\w+)`/.exec(label);
  return returned?.[1] && returned[2] ? { from: returned[2], to: returned[1] } : null;
}

const isNamed = ({ name }: Lifetime): boolean => !/^'\d/.test(name);

function change(title: string, edits: Edit[], price: Price = "signature"): Proposal {
  return { title, cost: "callers must keep the borrowed value alive that long", price, edits };
}

/** Gives the result the lifetime of what is really returned. */
function retieResult(trees: SyntaxTrees, callable: SyntaxNode, source: Lifetime, target: Lifetime): Proposal[] {
  const type = field(callable, "return_type");
  const slots = isNamed(target)
    ? descendants(type, "lifetime").filter((each) => each.text === target.name)
    : elidedIn(trees, type);
  if (slots.length === 0 || !source.place) return [];
  const lifetime = isNamed(source) ? source.name : freshLifetime(callable);
  const declaration = isNamed(source)
    ? []
    : [...addGenericParameter(callable, lifetime), writeLifetime(source.place, lifetime)];
  const edits = [...declaration, ...slots.map((slot) => writeLifetime(slot, lifetime))];
  const proposals = [change(`Give the result the lifetime of ${describe(source)}`, edits)];
  if (!isNamed(source) && !isNamed(target) && target.place) {
    proposals.push(
      change(`Tie the result to ${describe(source)} and ${describe(target)}`, [
        ...edits,
        writeLifetime(target.place, lifetime),
      ]),
    );
  }
  return proposals;
}

function connect(callable: SyntaxNode, source: Lifetime, target: Lifetime): Proposal[] {
  if (!source.place) return [];
  if (isNamed(source)) {
    const edits = target.name === "'static" ? [] : addOutlives(source.place, target.name);
    return [change(`Require \`${source.name}: ${target.name}\``, edits)];
  }
  if (isNamed(target)) {
    const isForever = target.name === "'static";
    if (isForever && source.place.type === "self_parameter") return [];
    return [
      change(
        `Give ${describe(source)} the lifetime \`${target.name}\``,
        [writeLifetime(source.place, target.name)],
        isForever ? "behaviour" : "signature",
      ),
    ];
  }
  if (!target.place) return [];
  const owner = contains(callable, target.place) ? callable : ownerOf(callable);
  const lifetime = freshLifetime(owner ?? callable);
  const edits = [
    ...addGenericParameter(owner ?? callable, lifetime),
    writeLifetime(source.place, lifetime),
    writeLifetime(target.place, lifetime),
  ];
  return [change(`Give ${describe(source)} and ${describe(target)} one lifetime`, edits)];
}

function describe(lifetime: Lifetime): string {
  const parameter = closest(lifetime.place, "parameter", "self_parameter");
  if (isNamed(lifetime)) return `\`${lifetime.name}\``;
  return quoted(field(parameter, "pattern")?.text ?? "self");
}
