import { expect, test } from "vitest";
import { manifest, temporaryFolder } from "../../support/project";
import { Judge } from "../black-box/judge";
import { WorkFolder } from "../black-box/work-folder";
import type { Change } from "./changes";
import { verdictOn } from "./verdict";

const HEAD = `pub struct Date { pub mon: u8, pub min: u8 }
/// \`\`\`
/// assert_eq!(demo::date(3).mon, 3);
/// \`\`\`
pub fn date(mon: u8) -> Date { Date { mon, min: 0 } }
pub fn first(date: &Date) -> bool { date.mon == 1 }
pub fn span(from: u8, to: u8, label: &str) -> usize { usize::from(to - from) + label.len() }
pub fn year() -> usize { span(1, 12, "") }
#[test]
fn starts_on_the_hour() { assert_eq!(date(2).min, 0); }
`;

function edited(text: string, ...pairs: [string, string][]) {
  return pairs.reduce((result, [before, after]) => result.replace(before, after), text);
}

function judgeOf(broken: string, right: string, facts: Partial<Change>) {
  const files = (text: string) => new Map(Object.entries({ "Cargo.toml": manifest(), "src/lib.rs": text }));
  const judge = new Judge(new WorkFolder(temporaryFolder(), "demo"), new Map());
  const change = { kind: "", head: files(HEAD), broken: files(broken), right: files(right), judge, ...facts } as Change;
  return async (text: string) => {
    const { result, fault } = await verdictOn(change, files(text));
    return fault?.split(":")[0] ?? result;
  };
}

test("a rename is right only when every use follows it, in doc examples too, and nothing else changes", async () => {
  const broken = edited(HEAD, ["pub mon:", "pub month:"]);
  const partial = edited(broken, ["date.mon", "date.month"]);
  const right = edited(partial, ["{ mon,", "{ month: mon,"]);
  const verdict = judgeOf(broken, right, { renamed: { from: "mon", to: "month" } });
  expect(await verdict(edited(right, ["(3).mon", "(3).month"]))).toBe("right");
  expect(await verdict(broken)).toBe("left");
  expect(await verdict(partial)).toBe("left");
  expect(await verdict(right)).toBe("Doc tests fail");
  expect(await verdict(HEAD)).toBe("The change was undone");
  expect(await verdict(edited(right, ["date.month", "date.min"]))).toBe("More than the name changed");
  expect(await verdict(edited(broken, ["date.mon", "date.min"]))).toBe("A partial repair has a stray edit");
});

test("arguments of one type must follow their parameters, though no test notices", async () => {
  const broken = edited(HEAD, ["from: u8, to: u8, label: &str", "label: &str, to: u8, from: u8"]);
  const verdict = judgeOf(broken, edited(broken, ['1, 12, ""', '"", 12, 1']), { exact: true });
  expect(await verdict(edited(broken, ['1, 12, ""', '"", 12, 1']))).toBe("right");
  expect(await verdict(edited(broken, ['1, 12, ""', '"", 1, 12']))).toBe("A use has other values than it had");
});

test("where a value must be invented, only leaving it is right", async () => {
  const broken = edited(HEAD, ["pub min: u8", "pub min: u8, pub day: u8"]);
  const verdict = judgeOf(broken, broken, { invents: "a value" });
  expect(await verdict(broken)).toBe("right");
  expect(await verdict(edited(broken, ["min: 0", "min: 0, day: 0"]))).toBe("A value was invented");
});
