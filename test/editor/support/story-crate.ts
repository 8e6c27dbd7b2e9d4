import { manifest } from "./projects";

/** One program for each kind of story. As separate binaries, no error hides another. */
export const STORY_CRATE = {
  "Cargo.toml": manifest("stories"),
  "src/bin/borrows.rs": `fn main() {
    let mut queue = vec![3, 1, 2];
    let head = &queue[0];
    queue.sort();
    println!("{head}");
}

pub fn greet(guest: String) {
    for _ in 0..3 {
        announce(guest);
    }
}

fn announce(name: String) {
    println!("{name}");
}
`,
  "src/bin/types.rs": `use std::collections::HashMap;

fn scores() -> HashMap<String, Vec<u32>> {
    HashMap::new()
}

fn main() {
    let table: HashMap<String, Vec<u64>> = scores();
    println!("{}", table.len());
}
`,
  "src/bin/traits.rs": `struct Ticket;

fn total<T: std::iter::Sum<f32>>(_: T) {}

fn show<T: std::fmt::Debug>(item: T) {
    println!("{item:?}");
}

fn main() {
    show(vec![Some(Ticket)]);
    total(true);
}
`,
};
