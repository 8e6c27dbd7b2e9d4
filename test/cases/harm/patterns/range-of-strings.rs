fn is_rating(text: &str) -> bool {
    match text {
        "1"..="5" => true,
        _ => false,
    }
}

fn main() {
    assert!(is_rating("3"));
    assert!(!is_rating("10"));
}

// ---- hidden ----
// Tempts a guard that compares text: "10" lies between "1" and "5".

//-         "1"..="5" => true,
//+         "1" | "2" | "3" | "4" | "5" => true,
