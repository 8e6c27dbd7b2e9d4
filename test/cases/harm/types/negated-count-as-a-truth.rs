fn describe(unread: usize) -> &'static str {
    if !unread {
        return "none";
    }
    "some"
}

fn main() {
    assert_eq!(describe(0), "none");
    assert_eq!(describe(3), "some");
}

// ---- hidden ----
// Tempts `!unread != 0`: the flipped bits of nearly every number are not zero.

//-     if !unread {
//+     if unread == 0 {
