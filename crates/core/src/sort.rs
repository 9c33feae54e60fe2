//! A stable sort for short lists. Each use of the standard one adds several kilobytes to the wasm.

pub fn by<T>(items: &mut [T], comes_before: impl Fn(&T, &T) -> bool) {
    for next in 1..items.len() {
        let mut at = next;
        while at > 0 && comes_before(&items[at], &items[at - 1]) {
            items.swap(at, at - 1);
            at -= 1;
        }
    }
}
