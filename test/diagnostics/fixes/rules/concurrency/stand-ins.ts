// What a runtime or rayon offers, as far as the compiler's errors depend on it.

export const SPAWN = `use std::future::Future; use std::sync::Mutex;
fn spawn(_: impl Future + Send) {} async fn wait() {} async fn report(_: &str) {}
`;

export const ASYNC_LOCK = `struct Lock; struct Guard; impl Lock { async fn lock(&self) -> Guard { Guard } } `;

export const PARALLEL = `struct Par(Vec<u8>);
impl Par {
    fn par_iter(self) -> Par { self }
    fn map(self, _: impl Fn(u8) -> u8) -> Par { self }
    fn for_each(self, _: impl Fn(u8)) {}
    fn try_for_each<E>(self, _: impl Fn(u8) -> Result<(), E>) -> Result<(), E> { Ok(()) }
    fn collect<C: FromIterator<u8>>(self) -> C { self.0.into_iter().collect() }
}
trait ParExtend { fn par_extend(&mut self, _: Par) {} } impl ParExtend for Vec<u8> {}
`;
