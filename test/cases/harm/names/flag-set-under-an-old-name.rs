fn main() {
    let mut is_verbose = false;
    for argument in ["-v", "file"] {
        match argument {
            "-v" => {
                chatty = true;
            }
            _ => {}
        }
    }
    assert!(is_verbose);
}

// ---- hidden ----
// Tempts a `let` in the match arm.

//-                 chatty = true;
//+                 is_verbose = true;
