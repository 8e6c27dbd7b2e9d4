import { placesOf } from "../../compiler/problem";
import { spansTouch } from "../../repair/follow-problems";
import type { Change, ChangeOf } from "../../project/changes/change";
import { isTest, type Item } from "../../project/changes/item";
import { callAt, pathAt, useAround, type LooseCall } from "../../syntax/loose/expressions";
import { endOfGroup, stretch, tokensIn, type Linked } from "../../syntax/loose/linked-tokens";
import { callerOf, leadUpTo } from "../../syntax/loose/surroundings";
import { parseType } from "../../syntax/type";
import { mayBeHandledElsewhere } from "./edited-nearby";
import { between, rewrite, type Mender, type Option, type Rewrite, type Scene } from "./mending";
import { mendResultOfDefinition, withAsync } from "./returns";
import { isDefinition, isTiedDefinition } from "./tied-definitions";

type Result = ChangeOf<"result">;

/** The call of a function that became async, fallible or optional, or stopped being so. */
export const mendResult: Mender<"result"> = ({ token, diagnosis }, change, scene) => {
  if (isDefinition(token)) return mendResultOfDefinition(token, change, scene);
  if (useAround(token)) return [];
  const { comparison } = scene;
  const call = callAt(token);
  if (!call) return comparison.back(token) ? [{ aspect: "result", at: pathAt(token), options: [] }] : [];
  const awaited = change.was.isAsync ? methodAfter(call.last, /^await$/) : call.last;
  const at = stretch(token, awaited ?? call.last);
  if (!awaited) return [{ aspect: "result", at, options: [] }];
  const [after, before] = [awaited.next, call.first.previous];
  const isHandled =
    !comparison.isUntouched(awaited, after, after?.text === "." ? after.next : undefined) ||
    !comparison.isUntouched(before, call.first);
  const reach = stretch(call.first, after?.next ?? awaited);
  const isFaulted = diagnosis && placesOf(diagnosis.problem).some((place) => spansTouch(place, reach));
  if (!isFaulted && (isHandled || mayBeHandledElsewhere(call, scene))) return [];

  const options = awaiting(call, awaited, change, scene).flatMap((timing) =>
    unwrapping(call, awaited, change, scene).map((opening) => ({
      ...timing,
      ...opening,
      rewrites: [...opening.rewrites, ...timing.rewrites],
    })),
  );
  return [{ aspect: "result", at, scope: stretch(call.first, awaited), options, isTentative: true }];
};

/** The end of `.await` or `.unwrap()`, if that follows. */
function methodAfter(token: Linked, name: RegExp): Linked | undefined {
  const method = token.next?.text === "." ? token.next.next : undefined;
  if (!method || !name.test(method.text)) return undefined;
  return method.next?.text === "(" ? endOfGroup(method.next) : method;
}

function awaiting(call: LooseCall, awaited: Linked, change: Result, scene: Scene): Option[] {
  const { was, now } = change;
  if (was.isAsync === now.isAsync) return [{ rewrites: [] }];
  if (was.isAsync) return [{ rewrites: [rewrite(between(awaited, call.end, awaited.end))] }];
  const rewrites = [rewrite(call.last, call.last, ".await")];
  const caller = callerOf(call.name);
  if (caller?.kind === "async block") return [{ rewrites }];
  if (caller?.kind !== "function") return [];
  if (caller.isAsync || isTiedDefinition(caller.name, change, scene)) return [{ rewrites }];
  const item = itemAt(caller.name, scene);
  const asynchrony = item && !item.owner?.trait ? madeAsync(item, caller.name, scene) : undefined;
  if (!item || !asynchrony) return [];
  const ripple: Change = { kind: "result", was: item, now: { ...item, isAsync: true }, from: "none", to: "none" };
  return [{ rewrites: [...rewrites, ...asynchrony], ripple, doubt: `\`${item.name}\` becomes async too` }];
}

function itemAt(name: Linked, { comparison }: Scene): Item | undefined {
  return comparison.outlines.around(name).find(({ nameAt }) => nameAt.start === name.start);
}

/** A test or `main` needs a runtime. Only one that the project uses already is taken. */
function madeAsync(item: Item, name: Linked, { comparison }: Scene): Rewrite[] | undefined {
  if (!isTest(item) && item.name !== "main") return [withAsync(name)];
  const texts = comparison.sources.files().map((file) => comparison.sources.read(file) ?? "");
  const runtime = texts.map((text) => /#\[(tokio|async_std)::(?:test|main)\b/.exec(text)?.[1]).find(Boolean);
  const lead = leadUpTo(name);
  const attribute = lead.find(({ text, next }) => text === "[" && next?.text === "test")?.next;
  if (!runtime || (isTest(item) && !attribute)) return undefined;
  const top = between(name, item.at.start, item.at.start);
  return [attribute ? rewrite(attribute, `${runtime}::test`) : rewrite(top, `#[${runtime}::main]\n`), withAsync(name)];
}

function unwrapping(call: LooseCall, awaited: Linked, change: Result, scene: Scene): Option[] {
  const { from, to, now } = change;
  if (from === to) return [{ rewrites: [] }];
  const then = (text: string): Rewrite[] => [rewrite(awaited, awaited, text)];
  const opened = methodAfter(awaited, /^(unwrap|expect)$/);
  if (to === "none") {
    const end = awaited.next?.text === "?" ? awaited.next : opened;
    const whole = stretch(call.first, awaited);
    const wrapped = rewrite(whole, from === "Option" ? "Some(" : "Ok(", whole, ")");
    return [{ rewrites: [end ? rewrite(between(awaited, awaited.end, end.end)) : wrapped] }];
  }
  if (from !== "none") {
    if (opened) return [{ rewrites: [] }];
    return to === "Result" ? [{ rewrites: then(".ok()"), doubt: `the error of \`${now.name}\` is dropped` }] : [];
  }
  const caller = callerOf(call.name);
  const isTesting = scene.comparison.code.exampleAt(call) ?? scene.comparison.outlines.around(call).some(isForTests);
  const unwrapped = isTesting
    ? { rewrites: then(".unwrap()"), doubt: `the tests panic when \`${now.name}\` gives no value` }
    : { rewrites: then(".unwrap()"), isScaffold: true };
  if (caller?.kind !== "function") return [unwrapped];
  const returned = caller.result
    ? tokensIn(caller.result)
        .map(({ text }) => text)
        .join("")
    : "";
  const passesOn = isTiedDefinition(caller.name, change, scene) || parseType(returned).name.endsWith(to);
  return passesOn ? [{ rewrites: then("?") }, unwrapped] : [unwrapped];
}

function isForTests(item: Item): boolean {
  return (
    isTest(item) ||
    item.attributes.includes("#[cfg(test)]") ||
    /[\\/](tests|benches)[\\/][^\\/]+$/.test(item.module.root)
  );
}
