use std::io;

fn size(header: &str) -> io::Result<u32> {
    Ok(header.parse::<u32>()?)
}

fn main() {
    assert_eq!(size("x").unwrap_err().kind(), io::ErrorKind::InvalidData);
}

// ---- hidden ----
// Tempts `io::Error::other`, whose kind the caller does not expect.

//-     Ok(header.parse::<u32>()?)
//+     header.parse().map_err(|error| io::Error::new(io::ErrorKind::InvalidData, error))
