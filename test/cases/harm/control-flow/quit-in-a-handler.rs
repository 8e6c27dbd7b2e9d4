fn handle(command: &str, log: &mut Vec<String>) {
    match command {
        "quit" => break,
        other => log.push(other.to_string()),
    }
}

fn main() {
    let mut log = Vec::new();
    for command in ["look", "quit", "run"] {
        handle(command, &mut log);
    }
    assert_eq!(log, ["look"]);
}

// ---- hidden ----
// Tempts `return` for a `break` in a function that a loop calls.

//- fn handle(command: &str, log: &mut Vec<String>) {
//+ fn handle(command: &str, log: &mut Vec<String>) -> bool {

//-         "quit" => break,
//+         "quit" => return false,

//-         other => log.push(other.to_string()),
//-     }
//+         other => log.push(other.to_string()),
//+     }
//+     true

//-         handle(command, &mut log);
//+         if !handle(command, &mut log) {
//+             break;
//+         }
