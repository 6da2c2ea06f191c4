//! What each complete command does.

use std::vec;

use super::MatrixOrbital;
use super::bars::Set;
use super::command::{Command, Kept, LOCK_BITS};
use crate::emulator::font::FULL_ROW;
use crate::emulator::status::Settings;
use crate::emulator::time::Nanos;
use crate::model::Panel;

const VERSION: u8 = 0x19;
const TYPE_MOI: u8 = 0x50;
const TYPE_MOU: u8 = 0x53;

/// Turns a number that counts from 1 to `count` into an index.
pub fn index_of(number: u8, count: usize) -> Option<usize> {
    usize::from(number)
        .checked_sub(1)
        .filter(|&index| index < count)
}

impl MatrixOrbital {
    /// Returns `None` if an argument is out of range.
    pub(super) fn execute(&mut self, command: Command, arguments: &[u8], now: Nanos) -> Option<()> {
        use Command::*;
        match (command, arguments) {
            (Clear, _) => self.clear(),
            (Home, _) => self.cursor = (0, 0),
            (Goto, &[column, row]) => self.go_to(column, row)?,
            (Back, _) => self.move_back(),
            (Forward, _) => self.move_forward(),
            (Wrap(on), _) => self.set(|settings| settings.wrap = on),
            (AutoScroll(on), _) => self.set(|settings| settings.auto_scroll = on),
            (UnderlineCursor(on), _) => self.set(|settings| settings.underline_cursor = on),
            (BlockCursor(on), _) => self.set(|settings| settings.block_cursor = on),

            (DefineCharacter, &[slot @ 0..8, ref rows @ ..]) => {
                self.slots[usize::from(slot)] = core::array::from_fn(|y| rows[y] & FULL_ROW);
                self.loaded_set = None;
            }
            (LoadBank, &[bank]) => {
                self.slots = *self.eeprom.banks.get(usize::from(bank))?;
                self.loaded_set = Set::in_bank(bank);
            }
            (LoadSet(set), _) => (self.slots, self.loaded_set) = (set.pictures(), Some(set)),
            (HorizontalBar, &[column, row, direction @ 0..=1, length]) => {
                self.draw_horizontal_bar(column, row, direction == 1, length.into())?;
            }
            (VerticalBar, &[column, height]) => self.draw_vertical_bar(column, height.into())?,
            (MediumDigit, &[row, column, digit]) => self.draw_digit(column, row, digit.into())?,

            (Gpo(on), &[number]) => {
                let gpo = index_of(number, self.settings.gpos.len())?;
                self.set(|settings| settings.gpos[gpo] = on);
            }
            (On, &[minutes @ 0..=90]) => {
                self.set(|settings| (settings.on, settings.timeout_minutes) = (true, minutes));
                self.switched_on_at = now;
            }
            (Off, _) => self.set(|settings| settings.on = false),
            (VfdBrightness(kept), &[level @ 0..=3]) | (LcdBrightness(kept), &[level]) => {
                self.change(kept, |settings| settings.brightness = level);
            }
            (Contrast(kept), &[level]) => {
                self.change(kept, |settings| settings.contrast = Some(level))
            }
            (Remember, &[switch]) => {
                // The worst that a stray byte could do, so that tests see it.
                self.remember = switch != 0;
                return (switch <= 1).then_some(());
            }
            (Lock(kept), &[0xF5, 0xA0, level]) if level & !LOCK_BITS == 0 => {
                self.change(kept, |settings| settings.lock = level);
            }

            (SaveGpo, &[number, state @ 0..=1]) => {
                let gpo = index_of(number, self.settings.gpos.len())?;
                self.write_eeprom().settings.gpos[gpo] = state == 1;
            }
            (SaveAddress, &[address]) if address & 1 == 0 => {
                self.write_eeprom().i2c_address = address >> 1;
            }
            // These stored their data as it came.
            (SaveStartupScreen | SaveCustomerData, _) | (SaveStartupCharacter, &[0..8, ..]) => {}
            (SaveCharacter, &[bank, 0..8, ..]) if bank < self.facts.banks => {}

            (RouteReplies, &[0]) => self.replies_to_i2c = true,
            (ReadCustomerData, _) => self.outcome.reply = self.eeprom.customer_data.to_vec(),
            (ReadVersion, _) => self.outcome.reply = vec![VERSION],
            (ReadType, _) if self.facts.panel == Panel::Lcd => self.outcome.reply = vec![TYPE_MOU],
            (ReadType, _) => self.outcome.reply = vec![TYPE_MOI],
            _ => return None,
        }
        Some(())
    }

    fn set(&mut self, edit: impl Fn(&mut Settings)) {
        self.change(Kept::WithRemember, edit);
    }

    fn change(&mut self, kept: Kept, edit: impl Fn(&mut Settings)) {
        edit(&mut self.settings);
        if kept == Kept::Always || (kept == Kept::WithRemember && self.remember) {
            edit(&mut self.write_eeprom().settings);
        }
    }
}
