enum Light {
    Red,
    Green,
}

impl Light {
    fn name(&self) -> &str {
        match self {
            Light::Red => "red",
            Light::Green => "green",
        }
    }

    fn switch(&mut self) {
        *self = match self {
            Light::Red => Light::Green,
            Light::Green => Light::Red,
        };
    }
}

fn main() {
    let mut light = Light::Red;
    let mut history = Vec::new();
    for _ in 0..3 {
        history.push(light.name());
        light.switch();
    }
    assert_eq!(history, ["red", "green", "red"]);
}

// ---- hidden ----
// The name is a literal, but elision ties it to the light that then changes.

//-     fn name(&self) -> &str {
//+     fn name(&self) -> &'static str {
