//! Sessions, requests and answers, shared by the command line and the plugin.

pub mod answer;
pub mod picture;
pub mod report;
pub mod request;
mod session;

pub use answer::{Answer, Event, Verdict};
pub use request::{Command, Request, RequestError};
pub use session::Session;
pub use wherefore_reason::{Budget, STACK_SIZE};
