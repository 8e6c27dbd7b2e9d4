#[derive(Default)]
struct Code {
    symbol: Option<char>,
    next: [Option<Box<Code>>; 2],
}

fn define(root: &mut Code, bits: &[usize], symbol: char) {
    let mut code = root;
    for &bit in bits {
        if code.next[bit].is_none() {
            code.next[bit] = Some(Box::default());
        }
        code = &mut code.next[bit].unwrap();
    }
    code.symbol = Some(symbol);
}

fn decode(root: &Code, bits: &[usize]) -> Option<char> {
    bits.iter().try_fold(root, |code, &bit| code.next[bit].as_deref())?.symbol
}

#[test]
fn decodes_what_was_defined() {
    let mut root = Code::default();
    define(&mut root, &[0, 1], 'a');
    define(&mut root, &[0, 0], 'b');
    assert_eq!(
        [decode(&root, &[0, 1]), decode(&root, &[0, 0]), decode(&root, &[1])],
        [Some('a'), Some('b'), None]
    );
}

// ---- hidden ----
// A binary trie grows along the bits, with the child borrowed while it is assigned.

//-         code = &mut code.next[bit].unwrap();
//+         code = code.next[bit].as_mut().unwrap();
