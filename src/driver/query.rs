//! What a Matrix Orbital module can be asked.

use super::Display;
use super::transport::QueryTransport;
use crate::matrix_orbital::{ModuleType, Version};
use crate::model::MatrixOrbitalModel;
use crate::protocol::matrix_orbital::{command, opcode};
use crate::protocol::{Bytes, Exchange};

impl<I: QueryTransport, M: MatrixOrbitalModel> Display<I, M> {
    /// Reads the firmware version.
    pub fn read_version(&mut self) -> outcome!(Version) {
        body!(wait!(self.query(opcode::READ_VERSION)).map(|[byte]| Version(byte)))
    }

    /// Reads the module type.
    pub fn read_module_type(&mut self) -> outcome!(ModuleType) {
        body!(wait!(self.query(opcode::READ_MODULE_TYPE)).map(|[byte]| ModuleType(byte)))
    }

    /// Reads the 16 bytes of [`save_customer_data`](Self::save_customer_data).
    pub fn read_customer_data(&mut self) -> outcome!([u8; 16]) {
        self.query(opcode::READ_CUSTOMER_DATA)
    }

    fn query<const N: usize>(&mut self, opcode: u8) -> outcome!([u8; N]) {
        body!({
            let (out, mut reply) = (&mut Bytes::new(), [0; N]);
            wait!(self.come_to_rest())?;
            let exchange = Exchange::begin(&mut self.state);
            command(opcode, out);
            wait!(self.transport.query(out.as_slice(), &mut reply))?;
            exchange.end(&mut self.state);
            Ok(reply)
        })
    }
}
