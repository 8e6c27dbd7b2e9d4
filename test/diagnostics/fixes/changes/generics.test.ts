import { test } from "vitest";
import { expectFollowed } from "../../../support/changes";

test("a lifetime in the place of 'static", () =>
  expectFollowed(`struct Word«|<'a>» { text: &'«static|a» str }
    impl⟦|<'a>⟧ Word⟦|<'a>⟧ { fn same(&self) -> Word⟦|<'a>⟧ { Word { text: self.text } } }
    impl AsRef<str> for Word⟦|<'static>⟧ { fn as_ref(&self) -> &'static str { self.text } }
    struct Line(Vec<Word⟦|<'static>⟧>);
    fn make(_: &Word) -> Word⟦|<'static>⟧ { Word { text: "" } }
    fn main() {}`));

test("a lifetime for what was owned goes on to the types that hold it", () =>
  expectFollowed(`struct Word«|<'a>» { text: «String|&'a str» }
    struct Line⟦|<'a>⟧ { words: Vec<Word⟦|<'a>⟧> }
    impl<⟦|'a, ⟧T> AsRef<T> for Line⟦|<'a>⟧ { fn as_ref(&self) -> &T { loop {} } }
    fn main() {}`));

test("a type parameter is given the type that it replaced", () =>
  expectFollowed(`enum Tree«|<T>» { Leaf(«u8|T»), Empty }
    impl Tree⟦|<u8>⟧ { fn get(&self) -> u8 { match self { Tree::Leaf(n) => *n, _ => 0 } } }
    fn f(t: &[Tree⟦|<u8>⟧]) -> Tree⟦|<u8>⟧ { Tree::Empty }
    fn main() { let t = Tree⟦|::<u8>⟧::Empty; }`));
