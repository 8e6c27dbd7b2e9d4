use std::collections::HashMap;

struct Session {
    user: String,
    expires: u64,
}

fn live<'s>(sessions: &'s mut HashMap<u64, Session>, token: u64, now: u64) -> Option<&'s Session> {
    let session = sessions.get(&token)?;
    if session.expires > now {
        return Some(session);
    }
    sessions.remove(&token);
    None
}

#[test]
fn removes_only_when_expired() {
    let mut sessions = HashMap::from([(1, Session { user: "ann".into(), expires: 10 })]);
    assert_eq!(live(&mut sessions, 1, 5).unwrap().user, "ann");
    assert!(live(&mut sessions, 1, 20).is_none());
    assert!(sessions.is_empty());
}

// ---- hidden ----
// A live session is returned, and an expired one is removed.

//-     let session = sessions.get(&token)?;
//-     if session.expires > now {
//-         return Some(session);
//+     if sessions.get(&token)?.expires > now {
//+         return sessions.get(&token);
