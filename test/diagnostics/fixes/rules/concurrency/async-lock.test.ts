import { test } from "vitest";
import { asyncLock } from "../../../../../diagnostics/src/fixes/rules/concurrency/async-lock";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const RUNTIME = `mod tokio { pub mod sync { pub use Lock as Mutex; pub struct Lock<T>(T); impl<T> Lock<T> { pub async fn lock(&self) -> Box<T> { todo!() } } } }`;
const TASKS = `fn spawn(_: impl std::future::Future + Send) {} async fn wait() {}`;

test("awaits the runtime's lock everywhere", () =>
  expectChange(
    asyncLock,
    `use std::sync::«{Arc, Mutex}→Arc»;«→
use tokio::sync::Mutex;»
${RUNTIME} ${TASKS}
fn f(n: Arc<Mutex<u8>>) { spawn(async move { let mut n = n.lock()«.unwrap()→.await»; wait().await; *n += 1; }); }`,
  ));

test("leaves a file with several locks, which it cannot tell apart", () =>
  expectNoProposal(
    asyncLock,
    `use std::sync::Mutex; ${RUNTIME} ${TASKS}
fn f(n: &Mutex<u8>, _: Mutex<char>) { spawn(async move { let mut n = n.lock().unwrap(); wait().await; *n += 1; }); }`,
  ));
