import { called, onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { declaredType } from "../../syntax/bindings";
import { borrowClause } from "./borrow-conflict";
import { calledAt, closureName, declarationStep, functionAt } from "./phrases";
import { borrowLane, timeline, valueLane } from "./timeline";

/** E0515 */
export function returnsLocal(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const returned = evidence.primary;
  const name = evidence.named(/`(.+)`/)?.replace(/^\*+/, "");
  const borrowed = evidence.secondary(
    / is borrowed here$|^temporary value created here|^function parameter borrowed here/,
  );
  // With no label for the borrow, the returned expression is the borrow.
  if (!borrowed && !/ reference to /.test(evidence.message)) return undefined;
  const borrow = borrowed?.place ?? returned;
  const owner = functionAt(scene, returned);
  const value = valueLane(name ?? "temporary");
  const result = code.name(returned);
  const holder = result && result === code.binding(borrow) ? result : undefined;
  const lane = borrowLane(scene, borrow, holder ?? "result");
  const source = code.snippet(borrow)?.replace(/^&(mut )?/, "");
  const isTemporary = /temporary/.test(evidence.message);
  const subject = quoted(name, isTemporary && source ? `the temporary value from \`${source}\`` : "a local value");
  const borrows = borrowClause(scene, borrow, {
    subject,
    holder,
    mutable: lane.kind === "mutable",
    macro: borrowed?.macro,
  });
  const summary = `${subject} is dropped when ${owner} returns, so the value returned${onLine(scene, returned)} cannot borrow from it`;
  return timeline(scene, sentence(summary), [
    declarationStep(scene, subject, value),
    { text: isTemporary ? `${subject} is borrowed` : borrows, event: "borrow", place: borrow, lane },
    { text: `${subject} is dropped as ${owner} returns`, event: "drop", place: returned, lane: value, ends: true },
    {
      text: "the caller would get a borrow of a value that is gone",
      event: "escape",
      place: returned,
      lane,
      conflict: true,
    },
  ]);
}

/** E0373 */
export function closureOutlives(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const use = evidence.secondary(/ is borrowed here$/);
  const name = evidence.named(/but it borrows `(.+?)`/);
  if (!use || !name) return undefined;
  const closure = evidence.primary;
  const kind = `the ${evidence.named(/^(.+?) may outlive/)?.replace("async", "`async`") ?? "closure"}`;
  const subject = quoted(name);
  const exit = evidence.find(/ is (returned|yielded) here|requires argument type to outlive `(.+)`/);
  const owner = functionAt(scene, closure);
  const callee = called(exit && calledAt(scene, exit.place), "the function that takes it");
  const leaves = !exit
    ? `it may run after ${owner} returns`
    : exit.groups[0]
      ? `${owner} returns it`
      : `${callee} may keep it after ${owner} returns`;
  const value = valueLane(name);
  const lane = borrowLane(scene, closure, closureName(scene, closure) ?? kind.slice(4).replaceAll("`", ""));
  const summary = `${kind}${onLine(scene, closure)} only borrows ${subject}, but ${leaves}, and ${subject} does not outlive ${owner}`;
  return timeline(scene, sentence(summary), [
    { text: `${subject} belongs to ${owner}, and ${kind} uses it`, event: "context", place: use.place, lane: value },
    { text: `${kind} borrows ${subject} instead of owning it`, event: "borrow", place: closure, lane },
    {
      text: `${leaves}, so it would outlive ${subject}`,
      event: "escape",
      place: exit?.place ?? closure,
      lane,
      conflict: true,
    },
  ]);
}

/** E0521, and "captured variable cannot escape `FnMut` closure body" */
export function dataEscapes(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const exit = evidence.primary;
  const lent = evidence.find(/^`(.+)` is a reference that is only valid in the (.+) body/);
  if (!lent) return captureEscapes(scene);
  const [name, body] = lent.groups;
  const subject = quoted(name);
  const owner = body === "closure" ? "the closure" : functionAt(scene, lent.place);
  const outer = evidence.find(/^`(.+)` declared here, outside of the/);
  const forever = evidence.said(/must outlive `'static`/) ? " for the rest of the program (`'static`)" : " for longer";
  const callee = calledAt(scene, exit);
  const keeps = outer
    ? `it is stored in \`${outer.groups[0]}\`, which lives longer`
    : `${called(callee, "this code")} needs it to be valid${forever}`;
  const type = /^&(?:'\w+ )?(mut )?/.exec(declaredType(scene.trees.nodeAt(lent.place))?.text ?? "");
  const lane = borrowLane(scene, lent.place, name, type ? type[1] !== undefined : undefined);
  const lasts = `${subject} is only lent to ${owner} for one call`;
  return timeline(scene, sentence(`${lasts}, but${onLine(scene, exit)} ${keeps}`), [
    outer && {
      text: `\`${outer.groups[0]}\` is declared outside ${owner}`,
      event: "declare",
      place: outer.place,
      lane: valueLane(outer.groups[0]),
    },
    { text: lasts, event: "borrow", place: lent.place, lane },
    { text: `${subject} would leave ${owner}: ${keeps}`, event: "escape", place: exit, lane, conflict: true },
  ]);
}

function captureEscapes(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const [declared, captured] = [evidence.find(/^variable defined here/), evidence.find(/^variable captured here/)];
  if (!captured) return undefined;
  const name = code.root(captured.place);
  const subject = quoted(name, "a variable");
  const lane = borrowLane(scene, evidence.primary, "result");
  const value = valueLane(name);
  const summary = `the closure${onLine(scene, evidence.primary)} may be called many times and has ${subject} only while a call runs, so what it returns cannot borrow ${subject}`;
  return timeline(scene, sentence(summary), [
    declared && {
      text: `${subject} is declared outside the closure`,
      event: "declare",
      place: declared.place,
      lane: value,
    },
    { text: `the closure borrows ${subject} for one call`, event: "borrow", place: captured.place, lane },
    {
      text: "the borrow is returned, so it would last into the next call",
      event: "escape",
      place: evidence.primary,
      lane,
      conflict: true,
    },
  ]);
}
