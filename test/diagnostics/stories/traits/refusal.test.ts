import { expect, test } from "vitest";
import { analysed, app, expectCargoFix } from "../../../support/cargo-fixes";

/** As much of a web framework as its errors depend on. */
const web = {
  code: `use std::future::Future;
pub trait FromHead {}
pub trait FromBody<Via> {}
pub trait Reply {}
pub trait Decode {}
pub struct Path;
pub struct Json<T>(pub T);
impl FromHead for Path {}
impl<T: FromHead> FromBody<u8> for T {}
impl FromBody<()> for String {}
impl<T: Decode> FromBody<()> for Json<T> {}
impl Decode for String {}
impl Reply for () {}
impl Reply for &'static str {}
pub trait Handler<T> {}
impl<F: Fn() -> Fut, Fut: Future<Output = R> + Send, R: Reply> Handler<()> for F {}
macro_rules! handler {
    ($($first:ident)*, $last:ident) => {
        impl<F, Fut, R, Via, $($first,)* $last> Handler<(Via, $($first,)* $last)> for F
        where
            F: Fn($($first,)* $last) -> Fut,
            Fut: Future<Output = R> + Send,
            R: Reply,
            $($first: FromHead,)*
            $last: FromBody<Via>,
        {}
    };
}
handler!(, A);
handler!(A, B);
pub fn get<T>(_path: &str, _: impl Handler<T>) {}
`,
};

function route(handler: string, path = "show", more = {}) {
  const main = `#![allow(unused)]\nuse web::*;\nfn main() { get("/", ${path}); }\n${handler}\n`;
  return { files: app(`web = "1"`, main, more), crates: { web } };
}

test.for([
  [
    "async fn show(path: Path, verbose: bool) {}",
    "its parameter `verbose: bool` does not implement `FromHead` or `FromBody`.",
    "bool",
  ],
  [
    "struct Order; async fn show(Json(order): Json<Order>) {}",
    "`Order`, in its parameter `order: Json<Order>`, does not implement `Decode`.",
    "Json<Order>",
  ],
  ["async fn show(body: String, path: Path) {}", "its parameter `body: String` has to come last.", "String"],
  ["fn show() -> bool { true }", "it is not `async`. Also, its result `bool` does not implement `Reply`.", "show"],
  [
    'async fn show() -> &\'static str {\n    let seen = std::rc::Rc::new(1);\n    async {}.await;\n    ""\n}',
    "`seen` is still alive at the `.await` on line 6, and is of type `Rc<i32>`, which is not `Send`.",
    "seen",
  ],
] as const)("names the part at fault in %s", async ([handler, reason, origin]) => {
  const { analysis, problem, finder } = await analysed(route(handler));
  const story = analysis.causeOf(problem, finder)!.story!;
  expect(story.sentence).toBe(`\`get()\` refuses \`show\` because ${reason}`);
  expect(analysis.sources.read(story.origin!.file)!.slice(story.origin!.start, story.origin!.end)).toBe(origin);
});

test("reaches an imported function, whose types the call cannot name", async () => {
  const modules = {
    "src/users.rs": "pub struct Id;\npub async fn show(id: Id) {}\n",
    "src/posts.rs": "pub async fn show() {}\n",
  };
  const { analysis, problem, finder } = await analysed(
    route("mod posts; mod users; use users::show;", "show", modules),
  );
  expect(analysis.causeOf(problem, finder)!.story!.sentence).toMatch(/because its parameter `id: Id` does not/);
});

test("blames no part where no function would do", async () => {
  const main = "trait Marker {}\nfn take(_: impl Marker) {}\nfn show(_: u8) {}\nfn main() { take(show); }\n";
  const { analysis, problem, finder } = await analysed({ files: app("", main) });
  expect(analysis.causeOf(problem, finder)!.story).toBeUndefined();
});

test("ends a guard that makes a handler's future not Send", () =>
  expectCargoFix({
    ...route(`static HITS: std::sync::Mutex<u8> = std::sync::Mutex::new(0);
async fn show() {
    «→{
        »let mut hits = HITS.lock().unwrap();
    «→    »*hits += 1;«→
    }»
    async {}.await;
}`),
    title: "End `hits` before the `.await`",
  }));
