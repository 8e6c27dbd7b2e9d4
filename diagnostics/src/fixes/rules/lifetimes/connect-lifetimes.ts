import type { Region } from "../../../diagnosis/lifetimes/demand";
import { receiverOf } from "../../../syntax/items";
import { addOutlives } from "../../../syntax/lifetime-slots";
import { enclosingFunction, field, partsOf, same } from "../../../syntax/navigation";
import { isNamed, isOutermost, ownerName, signatureOf, type Signature } from "../../../syntax/signatures";
import { fixRule, type Proposal } from "../../fix";
import { merging, proposalsFor, retyings, type Reannotation } from "./search/reannotations";

/** Data flows from one reference to another, and the signature does not connect their lifetimes. */
export const connectLifetimes = fixRule({
  name: "connect-lifetimes",
  kinds: ["lifetime-too-short", "parameter-too-short", "hidden-lifetime"],
  propose({ diagnosis, node, trees }) {
    const callable = enclosingFunction(node);
    if (!callable) return [];
    const signature = signatureOf(trees, callable);
    const connect = (short: string, long: string): Reannotation[] => [
      ...retyings(signature, long, short),
      ...merging(signature, short, long),
    ];
    if (diagnosis.kind === "parameter-too-short") {
      const slots = signature.slots.filter(
        (slot) => slot.role === "input" && !slot.written && ownerName(slot) === diagnosis.name,
      );
      return proposalsFor(
        trees,
        slots.flatMap((slot) => connect(slot.lifetime, diagnosis.lifetime)),
      );
    }
    if (diagnosis.kind === "hidden-lifetime") {
      const hidden = lifetimesOfRegion(signature, {
        name: diagnosis.lifetime ?? "'1",
        origin: diagnosis.lifetimeAt && { as: "reference", place: diagnosis.lifetimeAt },
      });
      return proposalsFor(
        trees,
        hidden.flatMap((lifetime) => retyings(signature, "'static", lifetime)),
      );
    }
    if (!diagnosis.demand) return [];
    const { short, long } = diagnosis.demand;
    const pairs = lifetimesOfRegion(signature, short).flatMap((from) =>
      lifetimesOfRegion(signature, long).map((to) => [from, to] as const),
    );
    const bound =
      isNamed(long.name) && long.name !== "'static" ? addOutlives(trees.nodeAt(short.origin?.place), long.name) : [];
    const cost = "callers must keep the borrowed value alive that long";
    const outlives: Proposal = {
      title: `Require \`${short.name}: ${long.name}\``,
      cost,
      price: "signature",
      confidence: "unlikely",
      edits: bound,
    };
    return [
      outlives,
      ...proposalsFor(
        trees,
        pairs.flatMap(([from, to]) => connect(from, to)),
      ),
    ];
  },
});

/** What the signature calls a lifetime that the compiler has numbered. */
function lifetimesOfRegion({ callable, slots }: Signature, { name, origin }: Region): string[] {
  if (isNamed(name)) return [name];
  if (!origin) return [];
  const { start, end } = origin.place;
  const unnamed = slots.filter((slot) => !isNamed(slot.lifetime) && /header|input/.test(slot.role));
  if (origin.as === "result")
    return slots
      .filter(({ role, lifetime }) => role === "result" && !isNamed(lifetime))
      .map(({ lifetime }) => lifetime)
      .concat(unnamed.filter(({ key }) => key.startsWith("type")).map(({ lifetime }) => lifetime));
  const exact = unnamed.find(({ node }) => node.startIndex === start);
  if (exact && !origin.type) return [exact.lifetime];
  const parameter = partsOf(field(callable, "parameters")).find(
    (each) => each.startIndex <= start && end <= each.endIndex,
  );
  const isReceiver = same(parameter, receiverOf(callable));
  const own = unnamed.filter((slot) => same(slot.parameter, parameter) || (isReceiver && slot.role === "header"));
  // A lifetime that the compiler shows within a type is not the one by which the parameter is passed.
  const isInner = origin.type !== undefined && !origin.type.text.startsWith(`&${name} `);
  return own.filter((slot) => !isInner || !isOutermost(slot)).map(({ lifetime }) => lifetime);
}
