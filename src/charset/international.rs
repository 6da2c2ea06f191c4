//! The Noritake's international sets, which replace twelve ASCII characters.

use super::chart::{character_at, chart, index_of};

/// What the codes of ``#$@[\]^`{|}~`` show on a Noritake.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InternationalSet {
    /// ``#$@[\]^`{|}~``
    #[default]
    America,
    /// ``#$à°ç§^`éùè¨``
    France,
    /// ``#$§ÄÖÜ^`äöüß``
    Germany,
    /// ``£$@[\]^`{|}~``
    England,
    /// ``#$@ÆØÅ^`æøå~``
    Denmark1,
    /// `#¤ÉÄÖÅÜéäöåü`
    Sweden,
    /// `#$@°\é^ùàòèì`
    Italy,
    /// ``₧$@¡Ñ¿^`¨ñ}~``
    Spain1,
    /// ``#$@[¥]^`{|}~``
    Japan,
    /// `#¤ÉÆØÅÜéæøåü`
    Norway,
    /// `#$ÉÆØÅÜéæøåü`
    Denmark2,
    /// ``#$á¡Ñ¿é`íñóú``
    Spain2,
    /// `#$á¡Ñ¿éüíñóú`
    LatinAmerica,
    /// ``#$@[₩]^`{|}~``
    Korea,
}

const PLACES: usize = 12;

/// The sets in order. The first one's characters are the codes themselves.
static SETS: [u16; 14 * PLACES] = chart(&[
    r"#$@[\]^`{|}~",
    "#$à°ç§^`éùè¨",
    "#$§ÄÖÜ^`äöüß",
    r"£$@[\]^`{|}~",
    "#$@ÆØÅ^`æøå~",
    "#¤ÉÄÖÅÜéäöåü",
    r"#$@°\é^ùàòèì",
    "₧$@¡Ñ¿^`¨ñ}~",
    "#$@[¥]^`{|}~",
    "#¤ÉÆØÅÜéæøåü",
    "#$ÉÆØÅÜéæøåü",
    "#$á¡Ñ¿é`íñóú",
    "#$á¡Ñ¿éüíñóú",
    "#$@[₩]^`{|}~",
]);

/// The code of `character` among the twelve of the set numbered `set`.
pub fn code_in(set: u8, character: char) -> Option<u8> {
    let start = usize::from(set) * PLACES;
    let place = index_of(SETS.get(start..start + PLACES)?, character)?;
    character_at(&SETS, place as u8).map(|code| code as u8)
}

/// The first set that has `character` among its twelve, and the code there.
pub fn find(character: char) -> Option<(u8, u8)> {
    (0..14).find_map(|set| Some((set, code_in(set, character)?)))
}

/// Whether `code` keeps its ASCII meaning in the set numbered `set`.
pub fn is_ascii_in(set: u8, code: u8) -> bool {
    code.is_ascii() && code_in(0, code.into()) == code_in(set, code.into())
}
