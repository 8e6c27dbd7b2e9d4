import { test } from "vitest";
import { derives } from "../../../../../diagnostics/src/fixes/rules/traits/derives";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("derives for the types of the fields too", () =>
  expectChange(
    derives,
    `«→#[derive(Debug)]
»enum Suit { Clubs }
#[derive(Clone, Copy)]
struct Rank;
«→#[derive(Debug)]
»struct Card { suit: Suit }
fn main() { println!("{:?}", Card { suit: Suit::Clubs }); }`,
  ));

test("adds what an order needs to the list that is there", () =>
  expectChange(derives, `#[derive(PartialEq«→, Eq, PartialOrd, Ord»)] struct Age(u8); fn main() { [Age(1)].sort(); }`, {
    title: "Derive `Eq`, `PartialOrd`, `Ord` for `Age`",
  }));

test("needs no default for what a list holds", () =>
  expectChange(derives, `struct Card; «→#[derive(Default)] »struct Hand(Vec<Card>); fn main() { Hand::default(); }`));

test("cannot derive Display", () => expectNoProposal(derives, `struct Age; fn main() { println!("{}", Age); }`));

test("derives inside the macro that writes the struct", () =>
  expectChange(
    derives,
    `macro_rules! flags { ($(#[$a:meta])* pub struct $n:ident) => { $(#[$a])* pub struct $n; } }
flags! { #[derive(Clone«→, Debug»)] pub struct Access }
fn main() { println!("{:?}", Access); }`,
  ));
