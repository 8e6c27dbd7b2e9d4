fn main() {
    let pages = [["ab", "b"], ["b", "cb"]];
    let mut pages_with_b = 0;
    for page in pages {
        for line in page {
            for letter in line.chars() {
                if letter == 'b' {
                    pages_with_b += 1;
                    break 'lines;
                }
            }
        }
    }
    assert_eq!(pages_with_b, 2);
}

// ---- hidden ----
// Tempts the label on the outermost loop: the later pages are never searched.

//-         for line in page {
//+         'lines: for line in page {
