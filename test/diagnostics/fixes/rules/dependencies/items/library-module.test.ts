import { test } from "vitest";
import { app, expectCargoFix } from "../../../../../support/cargo-fixes";

const METRICS = { "src/metrics.rs": "pub fn count() {}" };

test("goes through the library, where a second `mod` would compile too", () =>
  expectCargoFix({
    files: app("", "fn main() { «crate→app»::metrics::count(); }", { "src/lib.rs": "pub mod metrics;", ...METRICS }),
    title: "Use `metrics` from the library `app`",
    sentence:
      "`metrics` belongs to the library `app`. This file is part of another crate of the package, so `crate::` does not lead there.",
  }));

test("takes it out of a list, and makes it public", () =>
  expectCargoFix({
    files: app(
      "",
      "use crate::{own::run«, metrics::count→»};«→\nuse app::metrics::count;»\nmod own { pub fn run() {} }\nfn main() { run(); count(); }",
      {
        "src/lib.rs": "«→pub »mod metrics;",
        ...METRICS,
      },
    ),
    title: "Use `metrics` from the library `app`, and make it public there",
  }));
