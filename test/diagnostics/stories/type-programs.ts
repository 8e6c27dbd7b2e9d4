/** Programs with a type or trait error. Each is checked in a module of its own. */
export const PRELUDE = `#![allow(warnings)]
use std::collections::{HashMap, HashSet};
use std::rc::Rc;
struct Point { x: i32 }
fn greet(name: &str) {}
fn show<T: std::fmt::Display>(value: T) {}
trait Shape { fn area(&self) -> f64; }
`;

export const TYPE_CASES = {
  annotation: `fn f() { let count: u32 = "three"; }`,
  argument: `fn f(name: String) { greet(name); }`,
  libraryArgument: `fn f(mut names: Vec<String>) { names.push("Ada"); }`,
  returned: `fn f(n: u8) -> Option<u8> { n }`,
  strayColon: `fn f(n: u8) -> u8 { n + 1; }`,
  noReturnType: `fn f(n: u8) { n }`,
  field: `fn f() { Point { x: 1.5 }; }`,
  branches: `fn f(big: bool) { let size = if big { 1u8 } else { "small" }; }`,
  arms: `fn f(n: u8) { let size = match n { 0 => 1u8, _ => "many" }; }`,
  noElse: `fn f(big: bool) -> u8 { if big { 1 } }`,
  condition: `fn f(n: u8) { if n {} }`,
  assigned: `fn f() { let mut n = 1u8; n = 'a'; }`,
  compared: `fn f(a: u8, b: usize) { a == b; }`,
  pattern: `fn f(n: Option<u8>) { match n { Ok(_) => {} } }`,
  nested: `fn f(index: HashMap<String, Vec<Option<u32>>>) { let _: HashMap<String, Vec<Option<u64>>> = index; }`,
  long: `fn f(a: Result<HashMap<String, Vec<(String, Option<Box<Point>>)>>, u8>) { let _: Result<HashMap<String, Vec<(String, Option<Box<Point>>)>>, String> = a; }`,
  veryLong: `type Deep<T> = Option<Result<Vec<Option<Result<Vec<Option<Result<Vec<HashMap<String, Vec<Option<Result<Vec<T>, String>>>>>, String>>>, String>>>, String>>;
fn f(a: Deep<Deep<u8>>) { let _: u8 = a; }`,
  tuple: `fn f(a: (u8, String, bool)) { let _: (u8, &str, bool) = a; }`,
  tupleLength: `fn f() { let _: (u8, u8) = (1, 2, 3); }`,
  array: `fn f() { let _: [u8; 2] = [1, 2, 3]; }`,
  mutability: `fn f(a: &Vec<u8>) { let _: &mut Vec<u8> = a; }`,
  reference: `fn f(a: &u8) { let _: u8 = a; }`,
  missingReference: `fn f(a: Point) { let _: &Point = a; }`,
  unwrapped: `fn f(text: &str) { let _: u8 = text.parse::<u8>(); }`,
  functionPointer: `fn f() { let _: fn(&str) -> u8 = greet; }`,
  closures: `fn f(n: u8) { let mut job = || n; job = || n + 1; }`,
  parameter: `fn f<T>(item: T) -> T { 1u8 }`,
  future: `async fn load() -> u8 { 1 } async fn f() { let _: u8 = load(); }`,
  sameName: `mod a { pub struct Id; } mod b { pub struct Id; } fn f() { let _: a::Id = b::Id; }`,
  macroValue: `fn f() { let _: u8 = vec![1u8]; }`,
  twoArguments: `fn two(a: u8, b: bool) {} fn f() { two("a", "b"); }`,
  traitMethod: `impl Shape for Point { fn area(&self) -> f32 { 1.0 } }`,
  associated: `fn f() -> impl Iterator<Item = u8> { ["a"].into_iter() }`,
  closureArgument: `fn f() { [1u8].iter().map(|n: u8| n); }`,
  inferredEarlier: `fn f() { let mut all = Vec::new(); all.push(1u8); all.push("a"); }`,
  questionMark: `fn f(n: Option<u8>) -> Option<u8> { n? }`,
  borrowedParameter: `fn f<T>(item: T) { let _: &T = item; }`,
  borrowedItems: `fn f(all: Vec<Point>) { let _: Vec<&Point> = all; }`,
  integerAssigned: `fn f() { let mut n = 1; n = "a"; }`,
  constant: `const LIMIT: u8 = "a";`,
  twoErrors: `fn f() -> Result<(), std::fmt::Error> { std::fs::write("a", "b") }`,
  openValue: `fn any<T>() -> std::io::Result<T> { loop {} } fn f() -> Result<Vec<u16>, std::fmt::Error> { any() }`,
  traitLifetimes: `trait Named { fn name(&self, of: &str); } impl Named for u8 { fn name(&self, of: &'static str) {} }`,
};

export const TRAIT_CASES = {
  direct: `fn f(point: Point) { show(point); }`,
  format: `fn f(point: Point) { println!("{point}"); }`,
  nested: `fn debug(_: impl std::fmt::Debug) {} fn f(points: Vec<Option<Point>>) { debug(points); }`,
  implementors: `struct Disc; struct Square; struct Line;
impl Shape for Disc { fn area(&self) -> f64 { 1.0 } }
impl Shape for Square { fn area(&self) -> f64 { 1.0 } }
fn draw(_: impl Shape) {} fn f() { draw(Line); }`,
  oneImplementor: `trait Named {} impl Named for u8 {} fn f() { let _: Box<dyn Named> = Box::new("a"); }`,
  send: `struct Cache { hits: Rc<u8> }
fn f(cache: Cache) { std::thread::spawn(move || drop(cache)); }`,
  operator: `fn f(a: u8, b: f32) { a + b; }`,
  index: `fn f(text: String, all: Vec<u8>, at: i32) { all[at]; }`,
  iterate: `fn f(n: u8) { for _ in n {} }`,
  questionInUnit: `fn f() { "1".parse::<u8>()?; }`,
  questionConversion: `fn f() -> Result<u8, String> { Ok("1".parse::<u8>()?) }`,
  collect: `fn f(all: Vec<u8>) { let _: Vec<u8> = all.iter().collect(); }`,
  derived: `#[derive(Clone)] struct Line { from: Point }`,
  supertrait: `trait Named: std::fmt::Display {} impl Named for Point {}`,
  unsized: `fn f(text: &str) { let copy = *text; }`,
  generic: `fn f<T>(item: T) { show(item); }`,
  sort: `fn f(mut all: Vec<f64>) { all.sort(); }`,
  key: `fn f(mut seen: HashSet<Point>, point: Point) { seen.insert(point); }`,
  methodBounds: `fn f(points: Vec<Point>) { points.clone(); }`,
  methodOnMap: `fn f(seen: HashMap<Point, u8>, point: Point) { seen[&point]; seen.get(&point); }`,
  toString: `fn f(point: Point) { point.to_string(); }`,
  notIterator: `fn f(all: Vec<u8>) { all.map(|n| n); }`,
  traitNotImported: `fn f(mut out: std::fs::File) { out.write_all(b"a"); }`,
  traitNotImplemented: `trait Loud { fn shout(&self); } fn f(point: Point) { point.shout(); }`,
  methodOnParameter: `fn f<T>(item: T) { item.area(); }`,
  noSuchMethod: `fn f(point: Point) { point.teleport(); }`,
  comparison: `fn f(a: Point, b: Point) { a == b; }`,
  asserted: `fn f(a: &u8) { assert_eq!(a, 1u8); }`,
  derivedEq: `#[derive(PartialEq, Eq)] struct Size(f32);`,
  notCallable: `fn run(_: impl Fn()) {} fn f() { run(1u8); }`,
  errorsOfOneName: `struct Error; impl<E: std::error::Error> From<E> for Error { fn from(_: E) -> Self { Error } }
fn f(checked: Result<u8, String>) -> Result<u8, Error> { Ok(checked?) }`,
  standardNamesake: `mod parallel { pub struct IterMut; } fn f() { for _ in parallel::IterMut {} }`,
  alternatives: `struct Pick<T>(T);
${"Ant Bee Cat Dog Eel Fox".replace(/\w+ ?/g, (bound) => `trait ${bound} {} trait By${bound} { fn pick(&self) {} } impl<T: ${bound}> By${bound} for Pick<T> {}\n`)}
fn f(point: Point) { Pick(point).pick(); }`,
  insideMacro: `fn f(point: Point) { vec![point; 3]; }`,
  comparedContents: `fn f(a: Vec<Point>, b: Vec<Point>) { a == b; }`,
  operatorOnParameter: `fn f<T>(a: T, b: T) { a + b; }`,
  joinedText: `fn f(a: &str) { a + "b"; }`,
  authorsWords: `#[diagnostic::on_unimplemented(message = "\`{Self}\` cannot be stored in a table")]
trait Row {}
fn store(_: impl Row) {}
fn f(point: Point) { store(point); }`,
  fieldsAsRow: `trait Columns {} impl Columns for (u8, String) {}
trait Row {} trait Query<R> {} impl<R: Row> Query<R> for () {}
struct User { name: String, id: u8 }
trait Fields { type All; } impl Fields for User { type All = (String, u8); }
impl<T: Fields> Row for T where T::All: Columns {}
fn load<R>(_: impl Query<R>) {}
fn f() { load::<User>(()); }`,
  fieldAtFault: `trait Column {} impl Column for u8 {}
trait Row {} trait Fields { type Last; }
struct User { id: u8, home: Point }
impl Fields for User { type Last = Point; }
impl<T: Fields> Row for T where T::Last: Column {}
fn store(_: impl Row) {}
fn f(user: User) { store(user); }`,
};
