//! Characters as codes, with the settings that each code needs.

use super::State;
use super::download::slot_code;
use super::setting::{CODE_TABLE, DOWNLOAD, INTERNATIONAL_SET};
use crate::charset::international;
use crate::charset::shaping::{REPLACEMENT, Repertoire};
use crate::charset::tables::{self, Pages};
use crate::model::NoritakeModel;
use crate::protocol::Bytes;

#[derive(Clone, Copy)]
pub(super) struct Encoded {
    pub code: u8,
    /// The settings under which the code shows the right character, each with its value.
    needs: [Option<(u8, u8)>; 2],
}

impl<M: NoritakeModel> Repertoire for State<M> {
    const KATAKANA: bool = M::Tables::KATAKANA;

    fn has(character: char) -> bool {
        matches!(character, ' '..='~')
            || tables::find::<M::Tables>(character, 0).is_some()
            || international::find(character).is_some()
    }
}

impl<M: NoritakeModel> State<M> {
    /// Encodes a shaped character, with the module's present settings wherever they will do.
    pub(super) fn encode(&self, character: char) -> Encoded {
        match character {
            '\0'..='\x07' => self.encode_slot(character as u8),
            _ => {
                let (code, need) = self.built_in(character);
                Encoded {
                    code,
                    needs: [need, self.download_need(code, 0)],
                }
            }
        }
    }

    /// Encodes a raw code, which shows what the user's own settings make of it.
    pub(super) fn encode_raw(&self, code: u8) -> Encoded {
        let code = match code {
            0x00..=0x07 => return self.encode_slot(code),
            0x08..=0x1F => REPLACEMENT,
            _ => code,
        };
        let setting = if code < 0x80 {
            INTERNATIONAL_SET
        } else {
            CODE_TABLE
        };
        let download = self.download_need(code, self.wanted(DOWNLOAD));
        Encoded {
            code,
            needs: [Some((setting, self.wanted(setting))), download],
        }
    }

    fn encode_slot(&self, slot: u8) -> Encoded {
        match self.download_need(slot_code(slot), 1) {
            None => self.encode(' '),
            need => Encoded {
                code: slot_code(slot),
                needs: [None, need],
            },
        }
    }

    fn built_in(&self, character: char) -> (u8, Option<(u8, u8)>) {
        if let Some(code) = international::code_in(self.actual(INTERNATIONAL_SET), character) {
            return (code, None);
        }
        if matches!(character, ' '..='~') {
            let displaced = international::code_in(0, character).is_some();
            return (character as u8, displaced.then_some((INTERNATIONAL_SET, 0)));
        }
        if let Some((table, code)) = tables::find::<M::Tables>(character, self.actual(CODE_TABLE)) {
            return (code, Some((CODE_TABLE, table)));
        }
        match international::find(character) {
            Some((set, code)) => (code, Some((INTERNATIONAL_SET, set))),
            None => (REPLACEMENT, None),
        }
    }

    /// The download switch matters only for codes that have a download character.
    fn download_need(&self, code: u8, value: u8) -> Option<(u8, u8)> {
        self.is_downloaded(code).then_some((DOWNLOAD, value))
    }

    pub(super) fn is_ready_for(&self, encoded: Encoded) -> bool {
        encoded
            .needs
            .iter()
            .flatten()
            .all(|&(setting, value)| self.actual(setting) == value)
    }

    /// Sends the settings that `encoded` needs, and returns its code.
    pub(super) fn make_ready_for(&mut self, encoded: Encoded, out: &mut Bytes) -> u8 {
        for &(setting, value) in encoded.needs.iter().flatten() {
            self.ensure(setting, value, out);
        }
        encoded.code
    }
}
