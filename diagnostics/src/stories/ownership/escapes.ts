import { called, onLine, quoted } from "../scene";
import { laneOfBorrow, toldBorrow } from "./borrow";
import { calledAt, functionAt } from "./phrases";
import { borrowLane, REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

export const tellReturnsLocal: Teller<"returns-local"> = (scene, { at, name, borrow, isTemporary, declaredAt }) => {
  if (!borrow) return undefined;
  const { code } = scene;
  const owner = functionAt(scene, at);
  const source = code.snippet(borrow.place)?.replace(/^&(mut )?/, "");
  const subject = quoted(name, isTemporary && source ? `the temporary value from \`${source}\`` : "a local value");
  const { holder, clause } = toldBorrow(scene, borrow, subject, code.name(at));
  const [value, lane] = [valueLane(name ?? "temporary"), laneOfBorrow(scene, borrow, holder ?? "result")];
  const summary = `${subject} is dropped when ${owner} returns, so the value returned${onLine(scene, at)} cannot borrow from it`;
  return timeline(scene, summary, [
    step(value, "declare", declaredAt, `${subject} is declared`),
    step(lane, "borrow", borrow.place, isTemporary ? `${subject} is borrowed` : clause),
    step(value, "drop", at, `${subject} is dropped as ${owner} returns`, { ends: true }),
    step(lane, "escape", at, "the caller would get a borrow of a value that is gone", REJECTED),
  ]);
};

export const tellClosureOutlives: Teller<"closure-outlives"> = (scene, { at, form, name, usedAt, exit }) => {
  const [closure, subject, owner] = [`the ${form.replace("async", "`async`")}`, quoted(name), functionAt(scene, at)];
  const taker = exit && called(calledAt(scene, exit.place), "the function that takes it");
  const outlasts = `${taker ? `${taker} may keep it` : "it may run"} after ${owner} returns`;
  const leaves = exit?.isReturned ? `${owner} returns it` : outlasts;
  const lane = borrowLane(scene.code.boundTo(at) ?? form);
  const summary = `${closure}${onLine(scene, at)} only borrows ${subject}, but ${leaves}, and ${subject} does not outlive ${owner}`;
  return timeline(scene, summary, [
    step(valueLane(name), "context", usedAt, `${subject} belongs to ${owner}, and ${closure} uses it`),
    step(lane, "borrow", at, `${closure} borrows ${subject} instead of owning it`),
    step(lane, "escape", exit?.place ?? at, `${leaves}, so it would outlive ${subject}`, REJECTED),
  ]);
};

export const tellCaptureEscapes: Teller<"capture-escapes"> = (scene, { at, capturedAt, declaredAt }) => {
  const name = scene.code.root(capturedAt);
  const [subject, lane] = [quoted(name, "a variable"), laneOfBorrow(scene, { place: at }, "result")];
  const summary = `the closure${onLine(scene, at)} may be called many times and has ${subject} only while a call runs, so what it returns cannot borrow ${subject}`;
  return timeline(scene, summary, [
    step(valueLane(name), "declare", declaredAt, `${subject} is declared outside the closure`),
    step(lane, "borrow", capturedAt, `the closure borrows ${subject} for one call`),
    step(lane, "escape", at, "the borrow is returned, so it would last into the next call", REJECTED),
  ]);
};

export const tellHiddenLifetime: Teller<"hidden-lifetime"> = (scene, { at, lifetime, lifetimeAt, resultAt }) => {
  const { code } = scene;
  const parameter = lifetimeAt && (lifetime ? code.parameterWith(lifetimeAt) : code.parameter(lifetimeAt));
  const source = lifetime && !parameter ? `for \`${lifetime}\`` : `from ${quoted(parameter, "a parameter")}`;
  const type = quoted(resultAt && code.snippet(resultAt), "the `impl` return type");
  const lane = borrowLane(parameter ?? lifetime ?? "borrow");
  return timeline(
    scene,
    `the value returned${onLine(scene, at)} borrows ${source}, but ${type} does not tell callers so`,
    [
      step(
        lane,
        "borrow",
        lifetimeAt,
        `${quoted(parameter, "data")} is borrowed for ${quoted(lifetime, "a limited time")}`,
      ),
      step(lane, "context", resultAt, "the return type does not mention that lifetime"),
      step(lane, "escape", at, `the returned value borrows ${source} all the same`, REJECTED),
    ],
  );
};
