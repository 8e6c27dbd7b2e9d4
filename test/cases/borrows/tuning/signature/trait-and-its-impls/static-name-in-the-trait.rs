trait Plugin {
    fn name(&self) -> &'static str;
}

struct Builtin;

struct Script {
    file: String,
}

impl Plugin for Builtin {
    fn name(&self) -> &'static str {
        "builtin"
    }
}

impl Plugin for Script {
    fn name(&self) -> &'static str {
        self.file.trim_end_matches(".lua")
    }
}

fn main() {
    let plugins: Vec<Box<dyn Plugin>> =
        vec![Box::new(Builtin), Box::new(Script { file: "spell.lua".into() })];
    let names: Vec<&str> = plugins.iter().map(|plugin| plugin.name()).collect();
    assert_eq!(names, ["builtin", "spell"]);
}

// ---- hidden ----
// The trait promises a `'static` name, and one impl has its name in a field.

//-     fn name(&self) -> &'static str;
//+     fn name(&self) -> &str;

//- impl Plugin for Builtin {
//-     fn name(&self) -> &'static str {
//+ impl Plugin for Builtin {
//+     fn name(&self) -> &str {

//- impl Plugin for Script {
//-     fn name(&self) -> &'static str {
//+ impl Plugin for Script {
//+     fn name(&self) -> &str {
