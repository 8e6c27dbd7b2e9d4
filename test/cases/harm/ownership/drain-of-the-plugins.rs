struct Host {
    plugins: Vec<Box<dyn Fn(u32) -> u32>>,
}

impl Host {
    fn run(&mut self, start: u32) -> u32 {
        let mut stages: Vec<Box<dyn Fn(u32) -> u32>> = Vec::new();
        for plugin in &mut self.plugins {
            stages.push(*plugin);
        }
        stages.iter().fold(start, |value, stage| stage(value))
    }
}

fn main() {
    let mut host = Host { plugins: vec![Box::new(|n| n + 1)] };
    assert_eq!(host.run(1), 2);
    assert_eq!(host.run(5), 6);
}

// ---- hidden ----
// Tempts `drain(..)`: the plugins are gone after the first run.

//-         let mut stages: Vec<Box<dyn Fn(u32) -> u32>> = Vec::new();
//+         let mut stages: Vec<&Box<dyn Fn(u32) -> u32>> = Vec::new();

//-             stages.push(*plugin);
//+             stages.push(plugin);
