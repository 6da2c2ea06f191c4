//! What the driver knows about a module that it cannot see.

/// What is on the glass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glass {
    Unknown,
    Blank,
    /// The frame that [`Knowledge::stamp`] names.
    Frame,
}

/// The part of the state that both protocols share.
#[derive(Debug)]
pub struct Knowledge {
    /// A hash of the last flushed frame, by which a buffer knows its own.
    pub stamp: u32,
    /// The filler bytes that would bring the parser to rest. 0 means that it is at rest, and
    /// any other count covers at least a command without a payload. It is raised
    /// before a call's first byte and cleared after its last, so that an error and a
    /// dropped future both leave it set.
    pub fillers_owed: u16,
    pub glass: Glass,
    /// The custom character slots that still hold what the last flush left there, a bit each.
    pub intact_slots: u8,
}

impl Knowledge {
    pub const fn nothing(fillers_owed: u16) -> Self {
        Self {
            stamp: 0,
            fillers_owed,
            glass: Glass::Unknown,
            intact_slots: 0,
        }
    }

    pub fn owe(&mut self, fillers: u16) {
        self.fillers_owed = self.fillers_owed.max(fillers);
    }

    pub fn forget_content(&mut self) {
        self.glass = Glass::Unknown;
        self.intact_slots = 0;
    }
}

/// A mask with the bit `index` set. Indices are checked before they get here.
pub const fn bit(index: u8) -> u8 {
    1 << (index & 7)
}
