fn field<'i>(input: &'i mut &'i str) -> &'i str {
    let (head, tail) = input.split_once(',').unwrap_or((input, ""));
    *input = tail;
    head
}

#[derive(Debug, PartialEq)]
struct Row<'i> {
    city: &'i str,
    country: &'i str,
}

fn row(mut line: &str) -> Row<'_> {
    let city = field(&mut line);
    let country = field(&mut line);
    Row { city, country }
}

fn main() {
    assert_eq!(row("Oslo,Norway"), Row { city: "Oslo", country: "Norway" });
}

// ---- hidden ----
// `&'i mut &'i str` can be passed only once.

//- fn field<'i>(input: &'i mut &'i str) -> &'i str {
//+ fn field<'i>(input: &mut &'i str) -> &'i str {
