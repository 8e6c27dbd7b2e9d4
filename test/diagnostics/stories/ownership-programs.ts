/** Programs that the borrow checker rejects. Each is one function, so that one run of rustc checks them all. */
export const PRELUDE = `#![allow(warnings)]
use std::collections::HashMap;
fn send(_: String) {}
fn pair(_: String, _: String) {}
struct Order { id: String, items: Vec<String> }
impl Order {
    fn ship(self) {}
    fn first(&self) -> &str { &self.id }
    fn add(&mut self, _: &str) {}
}
struct Guard<'a>(&'a mut String);
impl Drop for Guard<'_> { fn drop(&mut self) {} }
`;

export const CASES = {
  movedIntoCall: `fn f() {
    let name = String::new();
    send(name);
    println!("{name}");
}`,
  movedIntoBinding: `fn f(name: String) {
    let other = name;
    name.len();
}`,
  movedTwiceInOneCall: `fn f(name: String) {
    pair(name, name);
}`,
  movedByMethod: `fn f(order: Order) {
    order.ship();
    order.first();
}`,
  movedByFor: `fn f(names: Vec<String>) {
    for name in names {}
    names.len();
}`,
  movedByOperator: `fn f(a: String) {
    let b = a + "!";
    send(a);
}`,
  movedInLoop: `fn f(name: String) {
    for _ in 0..3 {
        send(name);
    }
}`,
  usedAboveMoveInLoop: `fn f(name: String) {
    loop {
        name.len();
        send(name);
    }
}`,
  movedInLoopUsedAfter: `fn f(name: String) {
    for _ in 0..3 {
        let job = move || name.len();
    }
    name.len();
}`,
  movedIntoClosure: `fn f(name: String) {
    let job = move || {
        name.len()
    };
    send(name);
}`,
  usedInClosureAfterMove: `fn f(name: String) {
    send(name);
    let job = || {
        name.len()
    };
}`,
  calledTwice: `fn f(name: String) {
    let job = || send(name);
    job();
    job();
}`,
  movedInEitherBranch: `fn f(name: String, early: bool) {
    if early {
        send(name);
    } else {
        drop(name);
    }
    name.len();
}`,
  partlyMoved: `fn f(order: Order) {
    let id = order.id;
    order.ship();
}`,
  movedByPattern: `fn f(name: Option<String>) {
    if let Some(inner) = name {}
    drop(name);
}`,
  movedByMacro: `fn f(name: String) {
    dbg!(name);
    name.len();
}`,
  movedInOwnMacro: `fn f(name: String) {
    macro_rules! twice { ($e:expr) => { send($e); send($e) }; }
    twice!(name);
}`,
  movedIntoStruct: `fn f(id: String) {
    let order = Order { id, items: vec![] };
    send(id);
}`,
  movedReference: `fn f(list: &mut Vec<i32>) {
    for n in list {}
    list.push(1);
}`,
  movedGeneric: `fn f<T>(item: T) -> (T, T) {
    (item, item)
}`,
  neverSet: `fn f() -> i32 {
    let total: i32;
    total
}`,
  setInOneBranch: `fn f(ready: bool) -> i32 {
    let total;
    if ready {
        total = 1;
    }
    total
}`,
  setInLoop: `fn f(count: u8) -> u8 {
    let last;
    for n in 0..count {
        last = n;
        break;
    }
    last
}`,
  setInOneArm: `fn f(n: u8) -> u8 {
    let size;
    match n {
        0 => size = 1,
        _ => {}
    }
    size
}`,
  assignedTwice: `fn f() {
    let count = 0;
    count += 1;
}`,
  assignedInLoop: `fn f() {
    let last;
    for n in 0..3 {
        last = n;
    }
}`,
  assignedParameter: `fn f(count: u8) {
    count = 1;
}`,
  twoMutable: `fn f(mut scores: Vec<i32>) {
    let a = &mut scores;
    let b = &mut scores;
    a.push(1);
}`,
  mutableInLoop: `fn f(mut text: String) {
    let mut all = Vec::new();
    for _ in 0..3 {
        all.push(&mut text);
    }
}`,
  mutableInOneCall: `fn f(mut scores: Vec<i32>) {
    std::mem::swap(&mut scores[0], &mut scores[1]);
}`,
  returnedFromBranch: `fn f(map: &mut HashMap<u8, String>) -> &String {
    if let Some(found) = map.get(&1) {
        return found;
    }
    map.insert(1, String::new());
    &map[&1]
}`,
  pushWhileBorrowed: `fn f(mut scores: Vec<i32>) {
    let best = &scores[0];
    scores.push(1);
    println!("{best}");
}`,
  pushWhileIterating: `fn f(mut scores: Vec<i32>) {
    for score in &scores {
        scores.push(*score);
    }
}`,
  readWhileMutable: `fn f(mut scores: Vec<i32>) {
    let last = scores.last_mut();
    println!("{}", scores.len());
    drop(last);
}`,
  usedInNextPass: `fn f(mut scores: Vec<i32>) {
    let best = &scores[0];
    loop {
        println!("{best}");
        scores.push(1);
    }
}`,
  borrowedInEarlierPass: `fn f(mut line: String) {
    let mut words = Vec::new();
    loop {
        line.clear();
        words.push(line.trim());
    }
}`,
  argumentBorrowsReceiver: `fn f(mut order: Order) {
    order.add(order.first());
}`,
  closureHoldsBorrow: `fn f(mut count: i32) {
    let mut bump = || count += 1;
    println!("{count}");
    bump();
}`,
  closureArgument: `fn f(mut scores: Vec<usize>) {
    scores.retain(|n| *n < scores.len());
}`,
  destructorHoldsBorrow: `fn f(mut text: String) {
    let guard = Guard(&mut text);
    text.len();
}`,
  closureNeedsUnique: `fn f(count: &mut i32) {
    let seen = &count;
    let mut reset = || *count = 0;
    drop(seen);
}`,
  closureHasUnique: `fn f(count: &mut i32) {
    let mut reset = || *count = 0;
    let seen = &count;
    reset();
}`,
  twoClosures: `fn f(count: &mut i32) {
    let mut up = || *count += 1;
    let mut down = || *count -= 1;
    up();
}`,
  usedWhileMutable: `fn f(mut count: i32) {
    let slot = &mut count;
    let next = count + 1;
    *slot = next;
}`,
  movedWhileBorrowed: `fn f(order: Order) {
    let id = order.first();
    order.ship();
    id.len();
}`,
  movedIntoClosureWhileBorrowed: `fn f(name: String) {
    let view = &name;
    let job = move || name.len();
    view.len();
}`,
  assignedWhileBorrowed: `fn f(mut count: i32) {
    let seen = &count;
    count = 2;
    println!("{seen}");
}`,
  changedInGuard: `fn f(mut slot: Option<u8>) {
    match slot {
        None => {}
        Some(_) if { slot = None; false } => {}
        Some(_) => {}
    }
}`,
  returnsLocal: `fn f() -> &'static str {
    let text = String::new();
    let word = text.trim();
    word
}`,
  returnsLocalDirectly: `fn f<'a>() -> &'a String {
    let text = String::new();
    &text
}`,
  returnsTemporary: `fn f(name: &str) -> &str {
    name.to_uppercase().trim()
}`,
  returnsParameter: `fn f(names: Vec<String>) {
    names.into_iter().map(|name| name.as_str());
}`,
  escapesToThread: `fn f(name: &str) {
    std::thread::spawn(move || name.len());
}`,
  escapesClosure: `fn f() {
    let mut kept: Vec<&str> = Vec::new();
    let mut keep = |word: &str| kept.push(word);
}`,
  outlivesBlock: `fn f() {
    let longest;
    {
        let text = String::new();
        longest = &text;
    }
    longest.len();
}`,
  outlivesPass: `fn f() {
    let mut all = Vec::new();
    for n in 0..3 {
        let text = n.to_string();
        all.push(&text);
    }
}`,
  mustBeStatic: `fn f() {
    fn keep(_: &'static str) {}
    let text = String::new();
    keep(&text);
}`,
  annotatedStatic: `fn f() {
    let text = String::new();
    let kept: &'static str = &text;
}`,
  droppedInWrongOrder: `fn f() {
    let guard;
    let mut text = String::new();
    guard = Guard(&mut text);
}`,
  tailTemporary: `fn f() -> usize {
    let cell = std::cell::RefCell::new(String::new());
    cell.borrow().len()
}`,
  capturedTooShort: `fn f() {
    let job;
    {
        let count = 1;
        job = || count + 1;
    }
    job();
}`,
  temporaryDropped: `fn f(name: &str) {
    let word = name.to_uppercase().trim();
    word.len();
}`,
  destructorNeedsIt: `fn f<'a>(guard: Guard<'a>) -> &'a mut String {
    &mut *guard.0
}`,
  threadBorrows: `fn f() {
    let names = vec![1];
    std::thread::spawn(|| {
        names.len()
    });
}`,
  returnedClosureBorrows: `fn f(step: i32) -> impl Fn(i32) -> i32 {
    |n| n + step
}`,
  asyncBlockBorrows: `fn f(step: i32) -> impl std::future::Future<Output = i32> {
    async { step + 1 }
}`,
  wrongLifetimeReturned: `fn f<'a, 'b>(left: &'a str, right: &'b str) -> &'a str {
    right
}`,
  elidedLifetimeReturned: `impl Order {
    fn pick(&self, other: &str) -> &str {
        other
    }
}`,
  storedTooShort: `fn f(words: &mut Vec<&str>, word: &str) {
    words.push(word);
}`,
  boxedAsStatic: `fn f(name: &str) -> Box<dyn std::fmt::Debug> {
    Box::new(name)
}`,
  closureReturnsArgument: `fn f() {
    let trim = |text: &str| text.trim();
}`,
  escapesFnMut: `fn f(mut count: i32) {
    let mut get = || &mut count;
}`,
  movedOutOfClosure: `fn f(name: String) {
    (0..3).for_each(|_| send(name));
}`,
  movedOutOfReference: `fn f(order: &Order) {
    send(order.id);
}`,
  movedOutByMethod: `fn f(name: &Option<String>) {
    name.unwrap();
}`,
  movedOutByPattern: `fn f(name: &Option<String>) {
    match *name {
        Some(inner) => {}
        None => {}
    }
}`,
  changedInFnClosure: `fn f(mut count: i32) {
    fn run(_: impl Fn()) {}
    run(|| count += 1);
}`,
  notMutable: `fn f(scores: Vec<i32>) {
    scores.push(1);
}`,
  notMutableTwice: `fn f(scores: Vec<i32>) {
    scores.push(1);
    scores.push(2);
}`,
  changedThroughLoopReference: `fn f(scores: Vec<i32>) {
    for score in scores.iter() {
        *score += 1;
    }
}`,
  movedInMacroBody: `macro_rules! post { ($order:expr) => { $order.ship() }; }
fn f(order: Order) {
    post!(order);
    order.first();
}`,
  borrowedInMacroBody: `macro_rules! grow { ($list:ident) => { $list.push(0) }; }
fn f(mut scores: Vec<i32>) {
    let best = &scores[0];
    grow!(scores);
    drop(best);
}`,
  movedByVec: `fn f(name: String) {
    let all = vec![name];
    assert_eq!(name, "");
}`,
  movedByAwait: `async fn f(job: impl std::future::Future) {
    job.await;
    job.await;
}`,
  movedIntoAsync: `fn f(name: String) {
    let job = async move { name.len() };
    send(name);
}`,
  movedFieldTwice: `fn f(order: Order) {
    send(order.id);
    send(order.id);
}`,
  movedByUpdate: `fn f(order: Order) {
    let next = Order { id: String::new(), ..order };
    order.items.len();
}`,
  movedByMatchInLoop: `fn f(name: Option<String>) {
    while let Some(inner) = name {}
}`,
  movedSelf: `impl Order {
    fn close(self) -> usize {
        self.ship();
        self.items.len()
    }
}`,
  movedThroughDeref: `fn f(name: Box<String>) {
    let inner = *name;
    name.len();
}`,
  movedWithOddNames: `fn f(größe: String) {
\tlet 名前 = /* "🦀" */ größe; // send(größe);
\tlet _ = ("🦀", größe.len());
}`,
  selfBorrowedByField: `impl Order {
    fn repeat(&mut self) {
        for item in self.items.iter() {
            self.add(item);
        }
    }
}`,
  matchedEntry: `fn f(map: &mut HashMap<u8, String>) {
    match map.get_mut(&1) {
        Some(found) => {
            map.remove(&2);
            found.clear();
        }
        None => {}
    }
}`,
  iteratorInWhile: `fn f(mut scores: Vec<i32>) {
    let mut rest = scores.iter();
    while let Some(_) = rest.next() {
        scores.clear();
    }
}`,
  chainOverLines: `fn f(mut order: Order) {
    let longest = order
        .items
        .iter()
        .max();
    order.add("");
    longest.is_some();
}`,
  borrowPassedOn: `fn f(mut text: String) {
    let view = &text;
    let word = view.trim();
    text.clear();
    word.len();
}`,
  assignedInLoopWhileBorrowed: `fn f(mut text: String) {
    let mut seen = Vec::new();
    for _ in 0..3 {
        text = String::new();
        seen.push(&text);
    }
}`,
  scopedThreads: `fn f(mut count: i32) {
    std::thread::scope(|scope| {
        scope.spawn(|| count += 1);
        scope.spawn(|| count += 2);
    });
}`,
  temporaryPushed: `fn f(mut words: Vec<&str>) {
    words.push(&String::new());
    words.len();
}`,
  temporaryInBranch: `fn f(loud: bool, name: &str) {
    let shown = if loud { name.to_uppercase().as_str() } else { name };
    shown.len();
}`,
  returnsInStruct: `fn f<'a>() -> Guard<'a> {
    let mut text = String::new();
    Guard(&mut text)
}`,
  selfEscapes: `impl Order {
    fn later(&self) {
        std::thread::spawn(|| self.items.len());
    }
}`,
  fieldLifetime: `impl<'a> Guard<'a> {
    fn swap(&mut self, next: &mut String) {
        self.0 = next;
    }
}`,
  innerLifetime: `impl<'a> Guard<'a> {
    fn text(&mut self) -> &'a mut String {
        self.0
    }
}`,
  unnamedLifetime: `fn f<'a>(left: &'a str, right: &str) -> &'a str {
    right
}`,
  changedThroughSelf: `impl Order {
    fn reset(&self) {
        self.items.clear();
    }
}`,
  movedOutOfVector: `fn f(names: Vec<String>) {
    let first = names[0];
}`,
  selfLentForEver: `struct Parser<'a>(&'a str);
impl<'a> Parser<'a> {
    fn advance(&'a mut self) {}
}
fn f(mut parser: Parser) {
    parser.advance();
    parser.advance();
}`,
  resultTiedToSelf: `struct Lexer<'a> { rest: &'a str }
impl<'a> Lexer<'a> {
    fn word(&mut self) -> &str { self.rest }
}
fn f(mut lexer: Lexer) {
    let first = lexer.word();
    lexer.word();
    first.len();
}`,
  resultTiedToBoth: `fn find<'a>(text: &'a str, key: &'a str) -> &'a str { &text[key.len()..] }
fn f(text: &str) -> &str {
    let key = String::new();
    find(text, &key)
}`,
  fieldLentForEver: `struct Section<'a> { guard: &'a mut Guard<'a> }
fn f(mut guard: Guard) {
    let section = Section { guard: &mut guard };
    guard.0.len();
}`,
  boundChosenByCaller: `fn f<'a>(visit: impl Fn(&'a str)) {
    let text = String::new();
    visit(&text);
}`,
  closureForOneLifetime: `fn f() {
    fn run(_: impl Fn(&str)) {}
    let show = |line| drop(line);
    run(show);
}`,
  genericMayBorrow: `fn f<T: Send>(item: T) -> Box<dyn Send> {
    Box::new(item)
}`,
  changedThroughRc: `fn f(scores: std::rc::Rc<Vec<i32>>) {
    scores.push(1);
}`,
  refersToItself: `struct Cursor<'a> { text: String, rest: &'a str }
impl<'a> Cursor<'a> {
    fn rewind(&mut self) {
        self.rest = &self.text;
    }
}`,
  keepsWhatItsDataLends: `struct Words<'a> { source: &'a str, kept: Vec<&'a str> }
impl<'a> Words<'a> {
    fn first(&self) -> &str { self.source }
    fn keep(&mut self) {
        let word = self.first();
        self.kept.push(word);
    }
}`,
  hiddenCapture: `fn f<'a>(words: &'a [u8]) -> impl Iterator<Item = u8> {
    words.iter().copied()
}`,
  guardAcrossAwait: `fn spawn(_: impl std::future::Future + Send) {}
async fn count(total: &std::sync::Mutex<u8>) {
    let mut guard = total.lock().unwrap();
    *guard += 1;
    async {}.await;
}
fn f(total: &std::sync::Mutex<u8>) { spawn(count(total)); }`,
  capturedByFuture: `fn spawn(_: impl std::future::Future + Send) {}
fn f(shared: std::rc::Rc<u8>) {
    spawn(async move { drop(shared) });
}`,
};
