//! Models made of flows, run as individuals.

use crate::Result;
use crate::model::Instance;
use crate::solve::{Options, Run, problems};

/// One exact random path.
pub fn path(_instance: &Instance, _options: &Options) -> Result<Run> {
    Err(problems::BAD_OPTION.with("name", "method"))
}
