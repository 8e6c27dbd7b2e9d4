use std::rc::Rc;

#[derive(Default)]
struct Settings {
    paths: Vec<String>,
    is_strict: bool,
}

fn load(arguments: &[&str]) -> Rc<Settings> {
    let mut settings = Rc::new(Settings::default());
    for argument in arguments {
        match *argument {
            "--strict" => settings.is_strict = true,
            path => settings.paths.push(path.to_string()),
        }
    }
    settings
}

#[test]
fn reads_the_arguments() {
    let settings = load(&["a", "--strict"]);
    assert!(settings.is_strict);
    assert_eq!(settings.paths, ["a"]);
}

// ---- hidden ----
// The value is changed while its `Rc` has one owner.

//-     let mut settings = Rc::new(Settings::default());
//+     let mut settings = Settings::default();

//-     settings
//+     Rc::new(settings)
