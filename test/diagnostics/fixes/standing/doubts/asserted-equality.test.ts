import { expect, test } from "vitest";
import { judged } from "../judged";

const withBody = (body: string) =>
  judged(`#[derive(Debug«→, PartialEq»)] struct Angle(u32);
impl Angle { fn turned(self, by: u32) -> Self { Angle((self.0 + by) % 360) } }
fn main() { ${body} }`);

test.each([
  "assert_eq!(Angle(0), Angle(360));",
  'let (zero, _) = (1, 2); let north = Angle(0); assert!(&north == &Angle(360), "{zero}");',
])("a derived equality is a guess beside %s", async (body) => {
  expect(await withBody(body)).toMatch(/^an assertion calls `Angle\(0\)` and `Angle\(360\)` equal/);
});

test.each([
  "assert_eq!(Angle(0), Angle(0));",
  "assert_ne!(Angle(0), Angle(90));",
  "assert!(!(Angle(0) == Angle(90)));",
  "assert_eq!(Angle(0).turned(90), Angle(90));",
  "let mut heading = Angle(0); heading.0 = 90; assert_eq!(heading, Angle(90));",
  "let heading = Angle(0); let heading = heading.turned(90); assert_eq!(heading, Angle(90));",
])("it is sound beside %s", async (body) => {
  expect(await withBody(body)).toBe("sound");
});
