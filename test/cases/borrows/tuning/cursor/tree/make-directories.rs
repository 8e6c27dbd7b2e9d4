#[derive(Debug)]
struct Folder {
    name: String,
    folders: Vec<Folder>,
}

fn make_path(root: &mut Folder, path: &str) {
    let mut here = root;
    for part in path.split('/') {
        if let Some(found) = here.folders.iter_mut().find(|folder| folder.name == part) {
            here = found;
        } else {
            here.folders.push(Folder { name: part.to_string(), folders: vec![] });
            here = here.folders.last_mut().unwrap();
        }
    }
}

fn main() {
    let mut root = Folder { name: String::new(), folders: vec![] };
    make_path(&mut root, "usr/bin");
    make_path(&mut root, "usr/lib");
    assert_eq!(root.folders.len(), 1);
    assert_eq!(root.folders[0].folders.len(), 2);
}

// ---- hidden ----
// Each step searches the children, or else pushes one.

//-         if let Some(found) = here.folders.iter_mut().find(|folder| folder.name == part) {
//-             here = found;
//+         if let Some(at) = here.folders.iter().position(|folder| folder.name == part) {
//+             here = &mut here.folders[at];
