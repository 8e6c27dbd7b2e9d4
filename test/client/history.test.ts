import { expect, test } from "vitest";
import { NO_HISTORY, currentTarget, restoredHistory, storable, travel, visit } from "../../client/src/panel/history";

const entry = (code) => ({ kind: "entry", code });
const visited = (...targets) => targets.reduce(visit, NO_HISTORY);

test("a visit after going back drops what lay ahead", () => {
  const history = visit(travel(visited(entry("A"), entry("B"), entry("C")), -2), entry("D"));
  expect(history).toEqual({ targets: [entry("A"), entry("D")], index: 1 });
  expect(travel(history, 1)).toBe(history);
});

test("a problem that moved with the text is the same page", () => {
  const problem = (line, id) => ({
    kind: "problem",
    uri: "file:///a.rs",
    position: { line, character: 0 },
    code: "E0382",
    id,
  });
  expect(visited(problem(1, "x"), problem(2, "x"), problem(2, "y")).targets).toEqual([
    problem(2, "x"),
    problem(2, "y"),
  ]);
});

test("the history is bounded, and stores no large log", () => {
  expect(visited(...Array.from({ length: 80 }, (_, index) => entry(`E${index}`))).targets).toHaveLength(50);
  const stored = storable(visited(entry("A"), { kind: "output", text: "x".repeat(200_000) }, entry("B")));
  expect(stored).toEqual({ targets: [entry("A"), entry("B")], index: 1 });
  expect(currentTarget(restoredHistory(JSON.parse(JSON.stringify(stored))))).toEqual(entry("B"));
});

test.each([undefined, null, "x", { targets: [entry("A")], index: 3 }, { targets: [{ kind: "problem" }], index: 0 }])(
  "damaged state %j is dropped",
  (stored) => expect(restoredHistory(stored)).toBe(NO_HISTORY),
);
