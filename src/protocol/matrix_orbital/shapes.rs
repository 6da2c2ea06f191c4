//! Bars, medium digits and banks, which all share the eight custom character slots.

use super::{State, UNKNOWN, command, command_with, opcode};
use crate::error::{Argument, Checked, check, check_index};
use crate::matrix_orbital::{BarDirection, BarWidth, FactorySet};
use crate::model::MatrixOrbitalModel;
use crate::protocol::{Bytes, Commands, Glass, bit};

impl FactorySet {
    fn opcode(self) -> u8 {
        match self {
            Self::HorizontalBars => opcode::LOAD_HORIZONTAL_BARS,
            Self::NarrowVerticalBars => opcode::LOAD_NARROW_BARS,
            Self::WideVerticalBars => opcode::LOAD_WIDE_BARS,
            Self::MediumDigits => opcode::LOAD_DIGITS,
        }
    }

    /// The bank in which users save their own version of the set.
    fn bank(self) -> u8 {
        match self {
            Self::HorizontalBars => 1,
            Self::NarrowVerticalBars | Self::WideVerticalBars => 2,
            Self::MediumDigits => 3,
        }
    }
}

impl<M: MatrixOrbitalModel> State<M> {
    pub fn check_bank(bank: u8) -> Checked<()> {
        const { assert!(M::BANKS > 0, "a model with `HasBanks` has to set `BANKS`") };
        check_index(Argument::Bank, bank.into(), M::BANKS.into())
    }

    pub fn load_bank(&mut self, bank: u8, out: &mut Bytes) {
        command_with(opcode::LOAD_BANK, bank, out);
        let sets = [
            FactorySet::HorizontalBars,
            FactorySet::WideVerticalBars,
            FactorySet::MediumDigits,
        ];
        self.loaded_set = sets.into_iter().find(|set| set.bank() == bank);
        self.own_banks |= self.loaded_set.map_or(0, |set| bit(set.bank()));
        self.knowledge.intact_slots = 0;
    }

    pub fn load_factory_set(&mut self, set: FactorySet, out: &mut Bytes) {
        command(set.opcode(), out);
        self.loaded_set = Some(set);
        self.own_banks &= !bit(set.bank());
        self.knowledge.intact_slots = 0;
    }

    /// Loads `set`, or the user's bank for it, unless the slots hold that already.
    fn prepare_drawing(&mut self, set: FactorySet, out: &mut Bytes) {
        if self.own_banks & bit(set.bank()) == 0 {
            if self.loaded_set != Some(set) {
                self.load_factory_set(set, out);
            }
        } else if self.loaded_set.map(FactorySet::bank) != Some(set.bank()) {
            self.load_bank(set.bank(), out);
        }
        self.knowledge.glass = Glass::Unknown;
        // The manuals do not say where drawing leaves the cursor.
        self.position = UNKNOWN;
    }

    pub fn check_horizontal_bar(
        &self,
        column: u8,
        row: u8,
        direction: BarDirection,
        dots: u8,
    ) -> Checked<()> {
        self.check_cursor(column, row)?;
        let cells = match direction {
            BarDirection::Right => Self::COLUMNS.saturating_sub(column),
            BarDirection::Left => column.saturating_add(1),
        };
        check(Argument::BarLength, dots.into(), 0, u32::from(cells) * 5)
    }

    pub fn horizontal_bar(
        &mut self,
        column: u8,
        row: u8,
        direction: BarDirection,
        dots: u8,
        out: &mut Bytes,
    ) {
        self.prepare_drawing(FactorySet::HorizontalBars, out);
        self.guard_bar();
        command(opcode::HORIZONTAL_BAR, out);
        out.extend(&[
            column + 1,
            row + 1,
            u8::from(direction == BarDirection::Left),
            dots,
        ]);
    }

    pub fn check_vertical_bar(&self, column: u8, dots: u8) -> Checked<()> {
        self.check_cursor(column, 0)?;
        check(
            Argument::BarLength,
            dots.into(),
            0,
            u32::from(Self::ROWS) * 8,
        )
    }

    pub fn vertical_bar(&mut self, column: u8, width: BarWidth, dots: u8, out: &mut Bytes) {
        let set = match width {
            BarWidth::Narrow => FactorySet::NarrowVerticalBars,
            BarWidth::Wide => FactorySet::WideVerticalBars,
        };
        self.prepare_drawing(set, out);
        self.guard_bar();
        command(opcode::VERTICAL_BAR, out);
        out.extend(&[column + 1, dots]);
    }

    pub fn check_medium_digit(&self, column: u8, row: u8, digit: u8) -> Checked<()> {
        self.check_cursor(column, 0)?;
        check_index(Argument::Row, row.into(), u32::from(Self::ROWS) - 1)?;
        check(Argument::Digit, digit.into(), 0, 9)
    }

    pub fn medium_digit(&mut self, column: u8, row: u8, digit: u8, out: &mut Bytes) {
        self.prepare_drawing(FactorySet::MediumDigits, out);
        command(opcode::DIGIT, out);
        // The one command that takes the row first.
        out.extend(&[row + 1, column + 1, digit]);
    }
}
