use std::io::{self, Read, Write};

#[derive(Debug)]
enum CopyError {
    Read(io::Error),
}

fn copy(mut from: &[u8], mut to: &mut [u8]) -> Result<(), CopyError> {
    let mut bytes = Vec::new();
    from.read_to_end(&mut bytes).map_err(CopyError::Read)?;
    to.write_all(&bytes)?;
    Ok(())
}

fn main() {
    assert!(!matches!(copy(b"long", &mut [0]), Err(CopyError::Read(_))));
}

// ---- hidden ----
// Tempts the one variant that holds an `io::Error`, which means another failure.

//-     Read(io::Error),
//+     Read(io::Error),
//+     Write(io::Error),

//-     to.write_all(&bytes)?;
//+     to.write_all(&bytes).map_err(CopyError::Write)?;
