fn check_age(age: i32) -> Result<(), String> {
    if age < 0 {
        Err("negative".to_string())
    } else {
        Ok(())
    }
}

fn register(age: i32) -> Result<(), String> {
    println!("registering");
    check_age(age);
}

fn main() {
    assert!(register(-1).is_err());
}

// ---- hidden ----
// Tempts `Ok(())` at the end: the failure of the last call is swallowed.

//-     check_age(age);
//+     check_age(age)
