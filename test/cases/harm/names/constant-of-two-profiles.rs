mod debug {
    pub const RETRIES: u32 = 0;
}

mod release {
    pub const RETRIES: u32 = 5;
}

fn attempts_in_release() -> u32 {
    RETRIES + 1
}

fn main() {
    assert_eq!(attempts_in_release(), 6);
}

// ---- hidden ----
// Tempts the import from the wrong module.

//- mod debug {
//+ use release::RETRIES;
//+
//+ mod debug {
