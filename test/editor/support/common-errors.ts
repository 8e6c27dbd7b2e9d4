import { manifest } from "./projects";

/** The ten codes that beginners meet most, each with the start of the line where the compiler reports it. */
export const COMMON_ERRORS = {
  E0308: 'let city: String = "Oslo"',
  E0425: 'println!("{}", totl)',
  E0277: 'println!("{:?}", ticket)',
  E0382: 'println!("bye {name}")',
  E0599: "out.write_all(",
  E0106: "fn longer(",
  E0597: "last = &line",
  E0369: "left == right",
  E0596: "scores.push(7)",
  E0502: "items.push(4)",
};

/** Only E0106 keeps the compiler from the other errors, so it has a program of its own, behind a feature. */
export const COMMON_CRATE = {
  "Cargo.toml": `${manifest("common")}\n[features]\ntext = []\n`,
  "src/main.rs": `struct Ticket;
fn greet(name: String) { println!("hello {name}"); }
fn main() {
    let name = String::from("Ferris");
    greet(name);
    println!("bye {name}");
}
fn e0308() { let city: String = "Oslo"; drop(city); }
fn e0425(total: u32) {
    println!("{}", totl);
}
fn e0277(ticket: Ticket) {
    println!("{:?}", ticket);
}
fn e0599(mut out: std::fs::File) -> std::io::Result<()> {
    out.write_all(b"done")
}
fn e0597() {
    let last;
    {
        let line = String::from("end");
        last = &line;
    }
    println!("{last}");
}
fn e0369(left: Ticket, right: Ticket) -> bool {
    left == right
}
fn e0596(scores: Vec<u8>) {
    scores.push(7);
}
fn e0502(mut items: Vec<u8>) {
    let first = &items[0];
    items.push(4);
    println!("{first}");
}
`,
  "src/bin/lifetime.rs": `#[cfg(feature = "text")]
fn longer(a: &str, b: &str) -> &str {
    if a.len() > b.len() { a } else { b }
}
fn main() {
    println!("{}", longer("ab", "c"));
}
`,
};
