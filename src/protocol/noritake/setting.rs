//! The settings, each a command prefix and one byte of value.

use super::{ESC, State, US};
use crate::model::NoritakeModel;
use crate::protocol::Bytes;

pub const WINDOW: u8 = 0;
pub const SCREEN_MODE: u8 = 1;
pub const REVERSE: u8 = 2;
pub const MIXING: u8 = 3;
pub const FONT_WIDTH: u8 = 4;
/// x in the high four bits, y in the low.
pub const MAGNIFICATION: u8 = 5;
pub const SCROLL_SPEED: u8 = 6;
pub const INTERNATIONAL_SET: u8 = 7;
pub const CODE_TABLE: u8 = 8;
pub const DOWNLOAD: u8 = 9;
pub const BRIGHTNESS: u8 = 10;
pub const POWER: u8 = 11;
/// These two are kept for each of the five windows, in turn.
pub const TEXT_MODE: u8 = 12;
pub const CURSOR: u8 = 13;
pub const COUNT: usize = 22;

/// The value of a setting that is not known, or that the user has not chosen.
pub const UNKNOWN: u8 = 0xFF;
/// The value of `WINDOW` for the base window. The user windows follow.
pub const BASE_WINDOW: u8 = 0x10;
pub const ALL_SCREEN: u8 = 1;
/// The first value of `FONT_WIDTH` that is not fixed.
pub const PROPORTIONAL: u8 = 2;

/// Padded with zeros, which no prefix contains.
static PREFIXES: [[u8; 4]; 14] = [
    [0, 0, 0, 0],
    [US, 0x28, 0x77, 0x10],
    [US, 0x72, 0, 0],
    [US, 0x77, 0, 0],
    [US, 0x28, 0x67, 0x03],
    [US, 0x28, 0x67, 0x40],
    [US, 0x73, 0, 0],
    [ESC, 0x52, 0, 0],
    [ESC, 0x74, 0, 0],
    [ESC, 0x25, 0, 0],
    [US, 0x58, 0, 0],
    [US, 0x28, 0x61, 0x40],
    [US, 0, 0, 0],
    [US, 0x43, 0, 0],
];

#[rustfmt::skip]
pub(super) const DEFAULTS: [u8; COUNT] = [
    BASE_WINDOW, 0, 0, 0, 1, 0x11, 0, 0, 0, 0, UNKNOWN, 1,
    // The text mode and the cursor of each window.
    1, 0,  1, 0,  1, 0,  1, 0,  1, 0,
];

/// Gives the base window its `DEFAULTS`, in their order, but for the brightness and the power.
/// Encoding them here spares firmware that changes no setting the code of `send`.
pub(super) static SET_DEFAULTS: [u8; 40] = {
    let (mut script, mut length, mut setting) = ([0; 40], 0, WINDOW);
    while setting <= CURSOR {
        let (mut prefix, mut value) = (
            PREFIXES[setting as usize].as_slice(),
            DEFAULTS[setting as usize],
        );
        if setting != BRIGHTNESS && setting != POWER {
            while let [byte @ 1..=0xFF, rest @ ..] = prefix {
                (script[length], length, prefix) = (*byte, length + 1, rest);
            }
            if setting == MAGNIFICATION {
                (script[length], length, value) = (value >> 4, length + 1, value & 0x0F);
            }
            (script[length], length) = (value, length + 1);
        }
        setting += 1;
    }
    assert!(length == script.len());
    script
};

pub(super) fn default(setting: u8) -> u8 {
    DEFAULTS
        .get(usize::from(setting))
        .copied()
        .unwrap_or(UNKNOWN)
}

/// The place of `setting` in the arrays, while `window` is selected.
pub(super) fn index(setting: u8, window: u8) -> usize {
    usize::from(if setting >= TEXT_MODE {
        setting + 2 * (window & 7)
    } else {
        setting
    })
}

impl<M: NoritakeModel> State<M> {
    /// The user's choice, for the user's window.
    pub(super) fn wanted(&self, setting: u8) -> u8 {
        let wanted = if self.deviations.is_some() {
            &self.wanted
        } else {
            &DEFAULTS
        };
        wanted
            .get(index(setting, self.wanted[0]))
            .copied()
            .unwrap_or(UNKNOWN)
    }

    /// The module's value, for the module's window.
    pub(super) fn actual(&self, setting: u8) -> u8 {
        self.actual
            .get(index(setting, self.actual[0]))
            .copied()
            .unwrap_or(UNKNOWN)
    }

    /// Records the user's choice and sends it, whatever the module is thought to have.
    pub fn choose(&mut self, setting: u8, value: u8, out: &mut Bytes) {
        if setting >= TEXT_MODE {
            self.sync(WINDOW, out);
        }
        let index = index(setting, self.wanted[0]);
        if let Some(wanted) = self.wanted.get_mut(index) {
            *wanted = value;
        }
        self.send(setting, value, out);
    }

    /// Gives the module the user's choice, if it has another.
    pub(super) fn sync(&mut self, setting: u8, out: &mut Bytes) {
        self.ensure(setting, self.wanted(setting), out);
    }

    /// Gives the module the default, if it has another.
    pub(super) fn neutralize(&mut self, setting: u8, out: &mut Bytes) {
        self.ensure(setting, default(setting), out);
    }

    pub(super) fn ensure(&mut self, setting: u8, value: u8, out: &mut Bytes) {
        if self.actual(setting) != value {
            self.send(setting, value, out);
        }
    }

    fn send(&mut self, setting: u8, mut value: u8, out: &mut Bytes) {
        if setting == WINDOW {
            self.redefine_if_moved(value & 7, out);
        } else if setting == FONT_WIDTH && self.actual(FONT_WIDTH) >= PROPORTIONAL {
            // After proportional text, the driver knows the cursors only roughly.
            self.placed = 0;
        }
        let index = index(setting, self.actual[0]);
        if let Some(actual) = self.actual.get_mut(index) {
            *actual = value;
        }
        let prefix = PREFIXES.get(usize::from(setting)).into_iter().flatten();
        prefix
            .take_while(|&&byte| byte != 0)
            .for_each(|&byte| out.push(byte));
        if setting == MAGNIFICATION {
            out.push(value >> 4);
            value &= 0x0F;
        } else if setting == SCREEN_MODE {
            // A cursor past the end of a row would now be in another area.
            self.unplace_base();
        }
        out.push(value);
    }

    /// Makes the base window take dots as they are given.
    pub(super) fn enter_plain_drawing(&mut self, out: &mut Bytes) {
        for setting in [WINDOW, REVERSE, MIXING] {
            self.neutralize(setting, out);
        }
    }
}
