use anyhow::Result;

fn withdraw(balance: u32, amount: u32) -> Result<u32> {
    if amount > balance {
        return Err(format!("{amount} is over the balance"));
    }
    Ok(balance - amount)
}

fn main() {
    assert_eq!(withdraw(5, 9).unwrap_err().to_string(), "9 is over the balance");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// A text is returned as an anyhow error.

//-         return Err(format!("{amount} is over the balance"));
//+         return Err(anyhow::anyhow!("{amount} is over the balance"));
