//! Every call on every model, link and flavour: under faults, and in random order.

mod checks;
mod every_byte;
mod particular;
mod pictures;
mod rig;
mod soak;

/// `calls.rs` and `links.rs` are mounted for each flavour, as the driver's own source is.
#[path = "."]
mod blocking {
    use serial_display::{Display, transport};

    macro_rules! drive {
        ($call:expr, $polls:expr) => {{
            let _: usize = $polls;
            Some($call)
        }};
    }

    macro_rules! forward {
        ($method:ident($($argument:ident: $kind:ty)?) -> $value:ty) => {
            fn $method(&mut self $(, $argument: $kind)?) -> Result<$value, serial_display::LinkError<String>> {
                each_link!(self, link => link.$method($($argument)?).map_err(erase))
            }
        };
    }

    pub mod calls;
    pub mod links;
}

#[path = "."]
#[allow(clippy::duplicate_mod, reason = "one source serves both flavours")]
mod asynch {
    use serial_display::asynch::{Display, transport};

    macro_rules! drive {
        ($call:expr, $polls:expr) => {
            crate::rig::poll_at_most($polls, $call)
        };
    }

    macro_rules! forward {
        ($method:ident($($argument:ident: $kind:ty)?) -> $value:ty) => {
            async fn $method(&mut self $(, $argument: $kind)?) -> Result<$value, serial_display::LinkError<String>> {
                each_link!(self, link => link.$method($($argument)?).await.map_err(erase))
            }
        };
    }

    pub mod calls;
    pub mod links;
}
