import { test } from "vitest";
import { missingMod } from "../../../../../diagnostics/src/fixes/rules/names/missing-mod";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

const main = "/// Starts here.\nfn main() { garden::grow() }\n";

test("declares a file beside the crate root, above the first item's documentation", () =>
  expectFix({
    rule: missingMod,
    before: { "main.rs": main, "garden.rs": "pub fn grow() {}" },
    after: { "main.rs": `mod garden;\n\n${main}` },
  }));

test("declares a nested file in its parent module", () =>
  expectFix({
    rule: missingMod,
    before: {
      "main.rs": "mod garden;\nuse crate::garden::Bed;\n",
      "garden.rs": "mod soil;\npub use self::beds::Bed;\n",
      "garden/soil.rs": "",
      "garden/beds/mod.rs": "pub struct Bed;",
    },
    after: { "garden.rs": "mod soil;\nmod beds;\npub use self::beds::Bed;\n" },
  }));

test("stays silent when there is no such file", () => expectSilent({ rule: missingMod, before: main }));
