fn user_name(id: u32) -> Result<String, String> {
    if id == 0 {
        return format!("no user {id}");
    }
    Ok(format!("user{id}"))
}

fn main() {
    assert!(user_name(1).is_ok());
    assert!(user_name(0).is_err());
}

// ---- hidden ----
// Tempts `Ok` around an error's message.

//-         return format!("no user {id}");
//+         return Err(format!("no user {id}"));
