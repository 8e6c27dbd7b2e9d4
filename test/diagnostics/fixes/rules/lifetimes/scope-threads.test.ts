import { test } from "vitest";
import { scopeThreads as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/scope-threads";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("scopes a thread that is joined", () =>
  expectFix({
    rule,
    before: `fn total(numbers: &[u8]) -> u8 {
    let worker = std::thread::spawn(|| numbers.iter().sum::<u8>());
    worker.join().unwrap()
}`,
    after: `fn total(numbers: &[u8]) -> u8 {
    std::thread::scope(|scope| {
        let worker = scope.spawn(|| numbers.iter().sum::<u8>());
        worker.join().unwrap()
    })
}`,
  }));

test("declares the list of handles inside the scope", () =>
  expectFix({
    rule,
    before: `fn show(numbers: &[u8]) {
    let mut workers = Vec::new();
    for i in 0..2 {
        workers.push(std::thread::spawn(move || println!("{}", numbers[i])));
    }
    for worker in workers {
        worker.join().unwrap();
    }
}`,
    after: `fn show(numbers: &[u8]) {
    std::thread::scope(|scope| {
        let mut workers = Vec::new();
        for i in 0..2 {
            workers.push(scope.spawn(move || println!("{}", numbers[i])));
        }
        for worker in workers {
            worker.join().unwrap();
        }
    });
}`,
  }));

test("is silent for a thread that is never joined", () =>
  expectSilent({
    rule,
    before: `fn show(numbers: &[u8]) { std::thread::spawn(move || numbers.len()); }`,
  }));
