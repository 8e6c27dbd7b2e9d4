fn save(name: &str, saved: &mut Vec<String>) -> Result<(), &'static str> {
    if name.is_empty() {
        eprintln!("cannot save without a name");
        return;
    }
    saved.push(name.to_string());
    Ok(())
}

fn main() {
    assert!(save("", &mut Vec::new()).is_err());
}

// ---- hidden ----
// Tempts `Ok(())` for a return that reports a failure.

//-         return;
//+         return Err("no name");
