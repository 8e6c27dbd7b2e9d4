enum Command {
    Copy { target: &'static str, source: &'static str },
}

fn main() {
    let (source, target) = ("a.txt", "b.txt");
    let command = Command::Copy(source, target);
    let Command::Copy { target: written, .. } = command;
    assert_eq!(written, "b.txt");
}

// ---- hidden ----
// Tempts field names in the order of declaration.

//-     let command = Command::Copy(source, target);
//+     let command = Command::Copy { source, target };
