//! The few bytes that wait to be sent.

/// Holds the longest step: a Noritake character after every one of its settings.
const CAPACITY: usize = 64;

/// Bytes are sent once this many wait.
const BATCH: usize = 16;

/// A batch of bytes, in RAM since some DMA cannot read flash.
#[derive(Default)]
pub struct Bytes(heapless::Vec<u8, CAPACITY, u8>);

impl Bytes {
    pub const fn new() -> Self {
        Self(heapless::Vec::new())
    }

    #[inline(never)]
    pub fn push(&mut self, byte: u8) {
        // Cannot fail: no step of an encoder passes `CAPACITY`.
        let _ = self.0.push(byte);
    }

    /// Unlike `extend_from_slice`, this links no `memcpy`.
    pub fn extend(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push(byte));
    }

    /// Pushes a 16-bit value, low byte first.
    #[inline(never)]
    pub fn push_word(&mut self, word: u16) {
        self.push(word as u8);
        self.push((word >> 8) as u8);
    }

    pub fn is_due(&self) -> bool {
        self.0.len() >= BATCH
    }

    pub fn as_slice(&self) -> &[u8] {
        &self.0
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}
