import type { Programs } from "./program";

export default {
  "await-outside-async": `async fn get() {} fn f() { get().await }`,
  "recursive-async": `async fn down() { down().await }`,
  "future-not-send": `fn send(_: impl Send) {}
async fn wait() {}
fn f() { send(async { let shared = std::rc::Rc::new(1); wait().await; drop(shared); }); }`,
} satisfies Programs;
