use std::sync::RwLock;

fn main() {
    let settings = RwLock::new(vec!["dark".to_string()]);
    let theme;
    {
        let guard = settings.read().unwrap();
        theme = &guard[0];
    }
    let can_write = settings.try_write().is_ok();
    assert_eq!(theme.len(), 4);
    assert!(can_write);
}

// ---- hidden ----
// Tempts an outer declaration for the guard: the block no longer releases the lock.

//-         theme = &guard[0];
//+         theme = guard[0].clone();
