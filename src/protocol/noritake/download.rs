//! Download characters, eight of which serve as the custom character slots.

use super::{ESC, State};
use crate::CustomChar;
use crate::custom_char::SLOTS;
use crate::error::{Argument, Checked, check};
use crate::model::NoritakeModel;
use crate::noritake::DownloadChar;
use crate::protocol::{Bytes, bit};

pub const MOST: usize = 16;

/// The code of slot 0. Most tables have box parts from here on, which text rarely needs.
const FIRST_SLOT_CODE: u8 = 0xC8;

pub(super) fn slot_code(slot: u8) -> u8 {
    FIRST_SLOT_CODE + (slot & 7)
}

pub(super) fn send_delete(code: u8, out: &mut Bytes) {
    out.push_word(u16::from_le_bytes([ESC, 0x3F]));
    out.push(0x01);
    out.push(code);
}

impl From<CustomChar> for DownloadChar {
    /// A shape without an eighth row stays 5×7, so that it lines up with the text in every row.
    fn from(shape: CustomChar) -> Self {
        let columns @ [a, b, c, d, e] = shape.columns();
        if (a | b | c | d | e) & 1 == 0 {
            Self::Narrow(columns)
        } else {
            Self::Wide([0, a, b, c, d, e, 0])
        }
    }
}

impl<M: NoritakeModel> State<M> {
    #[expect(clippy::manual_contains, reason = "`contains` links `memchr`")]
    pub(super) fn is_downloaded(&self, code: u8) -> bool {
        self.downloads.iter().any(|&defined| defined == code)
    }

    pub fn check_code(code: u8) -> Checked<()> {
        check(Argument::Code, code.into(), 0x20, 0xFF)
    }

    pub fn check_downloads(&self, first: u8, count: usize) -> Checked<()> {
        let count = u32::try_from(count).unwrap_or(u32::MAX);
        check(Argument::DownloadChars, count, 1, MOST as u32)?;
        check(
            Argument::Code,
            first.into(),
            0x20,
            0x100u32.saturating_sub(count),
        )?;
        let new = (first..=0xFF)
            .take(count as usize)
            .filter(|&code| !self.is_downloaded(code));
        check(
            Argument::DownloadChars,
            (self.downloads.len() + new.count()) as u32,
            1,
            MOST as u32,
        )
    }

    /// The slots that are defined, and as many more as there is room for.
    pub(super) fn definable_slots(&self) -> u8 {
        let mut room = MOST.saturating_sub(self.downloads.len());
        let mut slots = 0;
        for slot in 0..SLOTS {
            let is_new = !self.is_downloaded(slot_code(slot));
            if !is_new || room > 0 {
                room -= usize::from(is_new);
                slots |= bit(slot);
            }
        }
        slots
    }

    /// Starts the definition of `count` characters, each of which `download` then gives.
    pub fn begin_downloads(&mut self, first: u8, count: usize, out: &mut Bytes) {
        let last = first.wrapping_add((count as u8).wrapping_sub(1));
        out.extend(&[ESC, 0x26, 0x01, first, last]);
        // Fillers end the present character, then cancel the rest as a width of 0.
        for code in first..=last {
            self.touch_code(code);
            if !self.is_downloaded(code) {
                // There is room: `check_downloads` has seen to that.
                let _ = self.downloads.push(code);
            }
        }
    }

    pub fn download(character: &DownloadChar, out: &mut Bytes) {
        let columns: &[u8] = match character {
            DownloadChar::Narrow(columns) => columns,
            DownloadChar::Wide(columns) => columns,
        };
        out.push(columns.len() as u8);
        out.extend(columns);
    }

    pub fn delete_download(&mut self, code: u8, out: &mut Bytes) {
        self.touch_code(code);
        self.downloads.retain(|&defined| defined != code);
        self.deleted_code = code;
        send_delete(code, out);
    }

    fn touch_code(&mut self, code: u8) {
        if self.deleted_code == code {
            self.deleted_code = 0;
        }
        if code.wrapping_sub(FIRST_SLOT_CODE) < SLOTS {
            self.knowledge.intact_slots &= !bit(code.wrapping_sub(FIRST_SLOT_CODE));
        }
    }
}
