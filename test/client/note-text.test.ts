import { expect, test } from "vitest";
import { noteParts } from "../../client/src/notes/note-text";

const sentence =
  "`first` borrows `items` on line 3 and is still used on line 5, so `items` cannot change. Read it later.";
const fix = { id: "1", heading: "Guess (compiles)", title: "Copy `items[0]`", standing: "guess" as const };

test.each([
  [0, sentence],
  [10, "`first` borrows `items` on line 3 and is still used on line 5, so `items` cannot change."],
  [25, "`first` borrows `items` on line 3 and is still used on line 5…"],
  [45, "`first` borrows `items` on line 3…"],
  [95, "`first` borrows `items`…"],
])("from column %i, whole clauses give way to the fix", (column, expected) =>
  expect(noteParts({ sentence, fix }, column)).toEqual({ sentence: expected, fix: "Guess: Copy `items[0]`" }),
);

test("code is not cut at a comma or a space of its own", () =>
  expect(noteParts({ sentence: "This one is `HashMap<String, Vec<u8>>` here." }, 99).sentence).toBe("This one is…"));

test("an opening phrase is no clause", () =>
  expect(
    noteParts({ sentence: "On the loop's first pass, `guest` moves into `announce()` on line 10." }, 66).sentence,
  ).toBe("On the loop's first pass, `guest` moves…"));
