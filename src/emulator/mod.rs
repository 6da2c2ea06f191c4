//! The modules as seen from the wire.
