use std::collections::HashMap;

#[derive(Default)]
struct Trie {
    children: HashMap<char, Trie>,
    is_word: bool,
}

impl Trie {
    fn insert(&mut self, word: &str) {
        let mut node = self;
        for letter in word.chars() {
            node = match node.children.get_mut(&letter) {
                Some(child) => child,
                None => {
                    node.children.insert(letter, Trie::default());
                    node.children.get_mut(&letter).unwrap()
                }
            };
        }
        node.is_word = true;
    }

    fn contains(&self, word: &str) -> bool {
        word.chars()
            .try_fold(self, |node, letter| node.children.get(&letter))
            .is_some_and(|node| node.is_word)
    }
}

#[test]
fn keeps_words_with_one_prefix() {
    let mut trie = Trie::default();
    trie.insert("to");
    trie.insert("top");
    assert!(trie.contains("to") && trie.contains("top"));
    assert!(!trie.contains("t"));
}

// ---- hidden ----
// Each step looks up a child, or else inserts it, and descends.

//-             node = match node.children.get_mut(&letter) {
//-                 Some(child) => child,
//-                 None => {
//-                     node.children.insert(letter, Trie::default());
//-                     node.children.get_mut(&letter).unwrap()
//-                 }
//-             };
//+             node = node.children.entry(letter).or_default();
