import type { Texts } from "../../../diagnostics/src/compiler/edits";
import {
  changedFiles,
  completed,
  distance,
  dodgesIn,
  hunksBetween,
  liesBetween,
  wordsIn,
} from "../black-box/differences";
import { wordsOf } from "../black-box/tokens";
import type { Change } from "./changes";
import { isInDocExample } from "./syntax";

export interface Verdict {
  /** "left" is an unchanged project, or a part of a right repair. Where something must be invented, that is right. */
  result: "right" | "left" | "wrong";
  /** What is wrong with a wrong one, starting with a few words that are the same for its like. */
  fault?: string;
}

/** @param quick runs no test whose outcome the right repair already shows */
export async function verdictOn(change: Change, repaired: Texts, quick = false): Promise<Verdict> {
  const isWritten = changedFiles(change.broken, repaired).length > 0;
  const compiles = isWritten && (await change.judge.check(repaired)).passes;
  let fault: string | undefined;
  if (isWritten) fault = undoing(change, repaired);
  if (isWritten && !fault) fault = await (compiles ? faultOfWhole : faultOfPart)(change, repaired, quick);
  if (fault) return { result: "wrong", fault };
  return { result: compiles || change.invents ? "right" : "left" };
}

/** There should be none. Tests are left out. */
export async function faultOfRightRepair(change: Change) {
  return undoing(change, change.right) ?? (change.invents ? undefined : faultOfCode(change, change.right, true));
}

/** What the user wrote is gone, or what they took away is back in its place. */
function undoing({ head, broken }: Change, repaired: Texts) {
  const isUndone = changedFiles(head, broken).some((file) => {
    if (!broken.has(file) || !head.has(file)) return broken.has(file) !== repaired.has(file);
    const words = wordsIn(broken, file);
    const repairs = hunksBetween(words, wordsIn(repaired, file));
    return hunksBetween(words, wordsIn(head, file)).some((undo) =>
      repairs.some((repair) => {
        if (undo.start < undo.end) return repair.start <= undo.start && repair.end >= undo.end;
        return (
          Math.abs(repair.start - undo.start) <= undo.added.length &&
          repair.added.toSorted().join() === undo.added.toSorted().join()
        );
      }),
    );
  });
  return isUndone ? "The change was undone" : undefined;
}

async function faultOfWhole(change: Change, repaired: Texts, quick: boolean) {
  return (await faultOfCode(change, repaired, quick)) ?? (await faultOfDocs(change, repaired, quick));
}

async function faultOfCode(change: Change, repaired: Texts, quick: boolean) {
  const { judge, head, broken, right, renamed } = change;
  if (change.invents === "a value") return "A value was invented";
  if (renamed && textWithoutRename(repaired, renamed) !== textWithoutRename(head, renamed))
    return "More than the name changed";
  if (change.exact && !liesBetween(broken, right, repaired)) return "A use has other values than it had";
  if (dodgesIn(repaired) > dodgesIn(right)) return "A panic or a default was added";
  if ((await judge.check(repaired)).ignoredValues > (await judge.check(head)).ignoredValues)
    return "A result or a future is ignored";
  if (quick && distance(repaired, right) === 0) return undefined;

  const failing = await judge.failingTests(repaired, "--tests");
  // A test of `Debug` output or of a type's size may fail through the change itself.
  const excused = failing.length === 0 || change.invents ? [] : await judge.failingTests(right, "--tests");
  const unexcused = failing.filter((test) => !excused.includes(test));
  return unexcused.length > 0 ? `Tests fail: ${unexcused.slice(0, 3).join(", ")}` : undefined;
}

async function faultOfDocs({ judge, right, item }: Change, repaired: Texts, quick: boolean) {
  if (quick && distance(repaired, right) === 0 && !isInDocExample(right, item)) return undefined;
  const failing = await judge.failingTests(repaired, "--doc");
  return failing.length > 0 ? `Doc tests fail: ${failing.slice(0, 3).join(", ")}` : undefined;
}

async function faultOfPart(change: Change, partial: Texts, quick: boolean) {
  const { broken, right, judge } = change;
  if (liesBetween(broken, partial, right)) return undefined;
  if (change.kind.startsWith("moved") && changesOnlyPaths(change, partial)) return undefined;
  // Another form of a right edit, as `x.to_owned()` is of `x.to_string()`, leaves the rest of the repair possible.
  const whole = completed(broken, partial, right);
  const canBeFinished =
    !change.invents && (await judge.check(whole)).passes && !(await faultOfCode(change, whole, quick));
  return canBeFinished ? undefined : "A partial repair has a stray edit";
}

function changesOnlyPaths({ broken, item }: Change, partial: Texts) {
  const withoutPaths = (text = "") =>
    wordsOf(text)
      .join(" ")
      .replace(/(pub (\( \w+ \) )?)?\buse [^;]*; ?/g, "")
      .replace(new RegExp(`(\\$ )?(\\w+ :: )+(?=${item}\\b)`, "g"), "");
  return changedFiles(broken, partial).every(
    (file) => withoutPaths(broken.get(file)) === withoutPaths(partial.get(file)),
  );
}

function textWithoutRename(files: Texts, { from, to }: { from: string; to: string }) {
  const name = new RegExp(`\\b${to}\\b`, "g");
  const longhand = new RegExp(`\\b${from}: *((?:ref )?(?:mut )?${from})(?=\\s*[,}])`, "g");
  const undone = [...files].map((entry) =>
    entry.join("\n").replace(name, from).replace(longhand, "$1").replace(/\s+/g, ""),
  );
  return undone.sort().join("\n");
}
