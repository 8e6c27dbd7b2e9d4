import { test } from "vitest";
import { app, derivesCrate, expectCargoFix } from "../../../../../support/cargo-fixes";

const wire = {
  manifest: `[features]\nderive = ["dep:wire_derive"]\n[dependencies]\nwire_derive = { version = "1", optional = true }`,
  code: `pub trait Encode {} impl<T: Encode> Encode for Vec<T> {}
/// Use \`#[derive(Listed)]\`.
pub trait Variants { fn all() {} }
pub fn send(_: impl Encode) {}
pub struct Body<T>(pub T);
pub trait Reply {} impl<T: Encode> Reply for Body<T> {}
pub trait Handler {} #[diagnostic::do_not_recommend] impl<F: Fn() -> R, R: Reply> Handler for F {}
pub fn route(_: impl Handler) {}
#[cfg(feature = "derive")] pub use wire_derive::{Encode, Listed, Message};`,
};
const crates = {
  wire,
  wire_derive: derivesCrate({
    Encode: { code: "impl wire::Encode for NAME where Line: wire::Encode {}" },
    Listed: { code: "impl wire::Variants for NAME {}" },
    Message: { code: "", helper: "text" },
  }),
};
const DERIVING = `wire = { version = "1", features = ["derive"] }`;
const LINE = "struct Line; impl wire::Encode for Line {}";

test("derives through nested types, with the import and the feature", () =>
  expectCargoFix({
    crates: {
      wire,
      wire_derive: derivesCrate({
        Encode: { code: "impl wire::Encode for NAME {} const _: fn(Line) = wire::send;" },
        Listed: { code: "" },
        Message: { code: "" },
      }),
    },
    files: app(
      `wire = «"1"→{ version = "1", features = ["derive"] }»`,
      `«→use wire::Encode;\n\n#[derive(Encode)]\n»struct Order(Vec<Line>);\n#[derive(Debug«→, Encode»)]\nstruct Line;\nfn main() { wire::send(Order(vec![])); }`,
    ),
    title: "Derive `Encode` for `Order` and the type in it, and enable wire's feature `derive`",
  }));

test("finds a derive of another name in the trait's documentation", () =>
  expectCargoFix({
    crates,
    files: app(
      DERIVING,
      "use wire::Variants;«→\nuse wire::Listed;»\n«→#[derive(Listed)]\n»enum Suit {}\nfn main() { Suit::all(); }",
    ),
    title: "Derive `Listed` for `Suit`",
  }));

test("finds a derive by its helper attribute, and writes its path where the name is taken", () =>
  expectCargoFix({
    crates,
    files: app(
      DERIVING,
      `trait Message {}\n«→#[derive(wire::Message)]\n»enum Fault { #[text("lost")] Lost }\nfn main() {}`,
    ),
    title: "Derive `Message` for `Fault`",
  }));

test("looks into the signature of a function that is refused as a whole", () =>
  expectCargoFix({
    crates,
    files: app(
      DERIVING,
      `«→#[derive(wire::Encode)]\n»struct Health;\n${LINE}\nfn health() -> wire::Body<Health> { wire::Body(Health) }\nfn main() { wire::route(health); }`,
    ),
    title: "Derive `Encode` for `Health`",
  }));
