//! The value of `--model`.

use std::{fmt, str::FromStr};

use serial_display::emulator::{Emulator, Status};
use serial_display::model::{Gu140x16j, MoiAv162, MoiAv202c, MouAl202};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ModelName {
    #[default]
    MoiAv202c,
    MoiAv162,
    MouAl202,
    Gu140x16j,
}

impl ModelName {
    const ALL: [Self; 4] = [
        Self::MoiAv202c,
        Self::MoiAv162,
        Self::MouAl202,
        Self::Gu140x16j,
    ];

    pub fn emulator(self) -> Emulator {
        match self {
            Self::MoiAv202c => Emulator::new(MoiAv202c),
            Self::MoiAv162 => Emulator::new(MoiAv162),
            Self::MouAl202 => Emulator::new(MouAl202),
            Self::Gu140x16j => Emulator::new(Gu140x16j),
        }
    }

    /// The status holds the level as it was sent, and each model has its own scale.
    pub fn brightness_percent(self, status: &Status) -> u32 {
        let level = u32::from(status.brightness);
        match self {
            _ if !status.on => 0,
            Self::MoiAv202c => 25 * (level + 1),
            Self::MoiAv162 => 25 * (4 - level),
            Self::MouAl202 => 100 * level / 255,
            Self::Gu140x16j => 100 * level / 8,
        }
    }
}

impl fmt::Display for ModelName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::MoiAv202c => "MOI-AV202C",
            Self::MoiAv162 => "MOI-AV162",
            Self::MouAl202 => "MOU-AL202",
            Self::Gu140x16j => "GU140X16J",
        })
    }
}

/// Takes the name on the label as well as that of the Rust type, in any case.
impl FromStr for ModelName {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let simplified = |name: &str| name.to_lowercase().replace('-', "");
        let wanted = simplified(name);
        let wanted = wanted.strip_suffix("7000d").unwrap_or(&wanted);
        let is_wanted = |model: &Self| simplified(&model.to_string()) == wanted;
        Self::ALL.into_iter().find(is_wanted).ok_or_else(|| {
            let names = Self::ALL.map(|model| model.to_string().to_lowercase());
            format!("unknown model {name:?}: choose from {}", names.join(", "))
        })
    }
}
