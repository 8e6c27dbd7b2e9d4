import { expect, test } from "vitest";
import { expectFollowed, expectGuessed, expectScaffold, repairChange } from "../../../support/changes";

test("a fallible function: its body, and callers that can pass the error on, also where no error shows", () =>
  expectFollowed(`fn size(n: u8) -> «u8|Result<u8, String>» { if n == 0 { return ⟦1|Ok(1)⟧; } ⟦n|Ok(n)⟧ }
    fn f() -> Result<u8, String> { size(0)⟦|?⟧; let n = size(1)⟦|?⟧; println!("{:?}", size(2)⟦|?⟧); Ok(n + size(3)«|?») }
    fn main() {}`));

test("an optional trait method takes its impls along", () =>
  expectFollowed(`trait T { fn get(&self) -> «u8|Option<u8>»; fn put(&self)«| -> Option<()>»; }
    impl T for u8 { fn get(&self) -> ⟦u8|Option<u8>⟧ { ⟦1|Some(1)⟧ } fn put(&self)⟦| -> Option<()>⟧ { println!();⟦| Some(())⟧ } }
    fn f() -> Option<u8> { Some(1.get()⟦|?⟧ + 1) }
    fn main() {}`));

test("a caller that cannot pass it on gets a scaffold", () =>
  expectScaffold(`fn size() -> «u8 { 1 }|Result<u8, String> { Ok(1) }»
    fn f() -> Result<u8, u8> { Ok(size()⟦|.unwrap()⟧) }
    fn main() { let n: u8 = size()⟦|.unwrap()⟧; }`));

test("no repair leaves a call behind that has no error", async () => {
  const { files, changed } = await repairChange(`fn save()« {}| -> Result<(), String> { Ok(()) }»
    fn f() -> Result<(), String> { let () = save(); Ok(()) }
    fn main() { save(); }`);
  expect(files).toEqual(changed);
});

test("an async function is awaited", () =>
  expectFollowed(`«|async »fn size() -> u8 { 1 }
    async fn f() -> u8 { size()⟦|.await⟧; async { size()⟦|.await⟧ }.await + size()⟦|.await⟧ }
    fn main() {}`));

test("callers that have to become async are a guess", () =>
  expectGuessed(
    `«|async »fn size() -> u8 { 1 }
    pub ⟦|async ⟧fn f() -> u8 { size()⟦|.await⟧ }
    pub ⟦|async ⟧fn g() { f()⟦|.await⟧; }`,
    "`f` becomes async too",
  ));

test("a function that can no longer fail, or no longer waits", () =>
  expectFollowed(`fn size() -> «Option<u8> { Some(1) }|u8 { 1 }» «async |»fn now() {}
    async fn f() -> Option<u8> { now()⟦.await|⟧; size()⟦?|⟧; size()⟦.unwrap()|⟧; ⟦size()|Some(size())⟧ }
    fn main() {}`));

test("a result that the user deals with further on is left alone", () =>
  expectFollowed(`fn size() -> «u8 { 1 }|Option<u8> { None }»
    fn g() -> «u8|Option<u8>» { size() }
    fn f() -> Option<u8> { let n = size(); «|println!("{:?}", size());» Some(n«|?» + size()⟦|?⟧) }
    fn main() {}`));
