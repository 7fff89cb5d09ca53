//! What can be wrong with runs and packets.

use serde::Serialize;

/// Why runs or PackBits bytes cannot be decoded. Positions count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Error {
    /// A run has a count of zero.
    #[error("run {position} has a count of 0: a run holds at least one symbol")]
    RleEmptyRun {
        /// The run's place among the runs.
        position: usize,
    },
    /// The runs stand for more symbols than allowed.
    #[error("the text passes the limit of {limit} symbols at run {position}")]
    RleTooLong {
        /// The place of the run that passes the limit.
        position: usize,
        /// The most symbols allowed.
        limit: usize,
    },
    /// The bytes stop inside a packet.
    #[error(
        "the packet at byte {position} is cut short: \
         its header announces {expected} more, and the data has {found}"
    )]
    PackbitsCutPacket {
        /// The place of the packet's header.
        position: usize,
        /// How many bytes should follow the header.
        expected: usize,
        /// How many do.
        found: usize,
    },
    /// The packets stand for more bytes than allowed or expected.
    #[error("the packet at byte {position} takes the output past {limit} bytes")]
    PackbitsTooLong {
        /// The place of the packet's header.
        position: usize,
        /// The most bytes allowed.
        limit: usize,
    },
    /// The packets stand for fewer bytes than expected.
    #[error("the packets end after {found} of {expected} bytes")]
    PackbitsTooShort {
        /// How many bytes were expected.
        expected: usize,
        /// How many the packets give.
        found: usize,
    },
}
