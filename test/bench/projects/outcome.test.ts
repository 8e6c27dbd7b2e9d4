import { expect, test } from "vitest";
import { manifest, temporaryFolder } from "../../support/project";
import { Judge } from "../black-box/judge";
import { WorkFolder } from "../black-box/work-folder";
import { verdictOn } from "./outcome";
import { verdictOnSlip } from "./slip-verdict";
import type { Subject } from "./subject";

const ORIGINAL = {
  "Cargo.toml": manifest("demo", '[dependencies]\nunits = { path = "units", features = ["feet"] }\n'),
  "src/lib.rs": `use units::FOOT;
pub fn inches(feet: &str) -> Option<u32> {
    let feet: u32 = feet.parse().ok()?;
    Some(feet * FOOT)
}
#[test]
fn converts() { assert_eq!(inches("2"), Some(24)); }
`,
  "units/Cargo.toml": manifest("units", '[features]\nfeet = []\nimperial = ["feet"]\n'),
  "units/src/lib.rs":
    '#[cfg(feature = "feet")]\npub const FOOT: u32 = 12;\npub mod metric { pub const FOOT: u32 = 30; }\n',
};

function version(...pairs: string[][]) {
  const edited = (text: string) => pairs.reduce((result, [before, after]) => result.replace(before!, after!), text);
  return new Map(Object.entries(ORIGINAL).map(([name, text]) => [name, edited(text)]));
}

/** Judges versions of the original as repairs of the one that lacks `dropped`. */
function judgeOf(dropped: string) {
  const judge = new Judge(new WorkFolder(temporaryFolder(), "demo"), new Map());
  const slipped = { broken: version([dropped, ""]), right: version(), judge };
  const subject = { ...slipped, verdictOn: (repaired) => verdictOnSlip(slipped, repaired) } as Subject;
  return async (...pairs: string[][]) => {
    const { result, fault } = await verdictOn(subject, version(...pairs));
    return fault?.split(":")[0] ?? result;
  };
}

test("only the smallest feature is right", async () => {
  const verdict = judgeOf(', features = ["feet"]');
  expect(await verdict()).toBe("right");
  expect(await verdict(['features = ["feet"]', 'features = ["imperial"]'])).toBe("A feature is needlessly broad");
});

test("an import may come back in another form, but must be of the same item", async () => {
  const verdict = judgeOf("use units::FOOT;\n");
  expect(await verdict(["use units::FOOT;\n", ""], ["* FOOT", "* units::FOOT"])).toBe("right");
  expect(await verdict(["units::FOOT", "units::metric::FOOT"])).toBe("Tests fail");
  expect(await verdict(["use units::FOOT;\n", ""], ["* FOOT", "* 12"])).toBe("otherwise");
  expect(await verdict(["use units::FOOT;\n", "use units::YARD;\n"])).toBe("left");
});

test("a panic does not stand in for a question mark", async () => {
  expect(await judgeOf("?")([".ok()?", ".ok().unwrap()"])).toBe("A panic or a default was added");
});
