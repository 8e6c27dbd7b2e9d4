trait Animal {
    fn sound(&self) -> &'static str {
        "..."
    }
}

struct Dog;

impl Animal for Dog {
    fn speak(&self) -> &'static str {
        "woof"
    }
}

fn main() {
    let pet: &dyn Animal = &Dog;
    assert_eq!(pet.sound(), "woof");
}

// ---- hidden ----
// Tempts a move to a plain `impl`: the trait's default runs.

//-     fn speak(&self) -> &'static str {
//+     fn sound(&self) -> &'static str {
