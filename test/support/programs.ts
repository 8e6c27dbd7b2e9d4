/** E0382 on the last `names`; borrowing in the loop repairs it. */
export const MOVED = `fn main() {
    let names = vec![String::from("a")];
    for name in names {
        println!("{name}");
    }
    println!("{}", names.len());
}
`;

export const MENDED = MOVED.replace("in names", "in &names");

/** E0384; the compiler suggests `mut`. */
export const REASSIGNED = `fn main() {
    let count = 1;
    println!("{}", count);
    count = 2;
    println!("{}", count);
}
`;

export const MADE_MUTABLE = REASSIGNED.replace("let count", "let mut count");
