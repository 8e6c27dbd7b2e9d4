#[derive(Default)]
struct Playlist<'t> {
    titles: Vec<&'t str>,
    seconds: u32,
}

impl<'t> Playlist<'t> {
    pub fn add(&'t mut self, title: &'t str, seconds: u32) {
        self.titles.push(title);
        self.seconds += seconds;
    }

    pub fn minutes(&self) -> u32 {
        self.seconds / 60
    }
}

fn main() {
    let catalogue = vec![("Intro".to_string(), 50), ("Theme".to_string(), 190)];
    let mut playlist = Playlist::default();
    for (title, seconds) in &catalogue {
        playlist.add(title, *seconds);
    }
    assert_eq!(playlist.titles, ["Intro", "Theme"]);
    assert_eq!(playlist.minutes(), 4);
}

// ---- hidden ----
// `add` borrows the playlist for as long as its titles live.

//-     pub fn add(&'t mut self, title: &'t str, seconds: u32) {
//+     pub fn add(&mut self, title: &'t str, seconds: u32) {
