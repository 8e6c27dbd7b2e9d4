struct Span<N> {
    length: N,
}

fn is_empty(span: &Span) -> bool {
    span.length == 0
}

fn end(span: &Span) -> usize {
    span.length + 1
}

fn main() {
    let span = Span { length: 2usize };
    assert!(!is_empty(&span));
    assert_eq!(end(&span), 3);
}

// ---- hidden ----
// Tempts making each function generic, where the old type was meant.

//- fn is_empty(span: &Span) -> bool {
//+ fn is_empty(span: &Span<usize>) -> bool {

//- fn end(span: &Span) -> usize {
//+ fn end(span: &Span<usize>) -> usize {
