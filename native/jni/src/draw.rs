//! Draws a counterexample as `Drawing.java` orders it.

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use wherefore_service::answer::Counterexample;
use wherefore_service::picture::{Options, Picture};

use crate::worker::to_json;

#[derive(Deserialize)]
struct Order {
    options: Options,
    format: Format,
    caption: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Format {
    Json,
    Svg,
    Dot,
}

#[derive(Serialize)]
struct LaidOut {
    omissions: Option<String>,
    #[serde(flatten)]
    picture: Picture,
}

pub fn draw(counterexample: &Counterexample, order: &[u8]) -> Result<Vec<u8>> {
    let mut order: Order = serde_json::from_slice(order).context("the picture's options are malformed")?;
    let picture = Picture::of_counterexample(counterexample, &order.options);
    order.caption.extend(picture.omissions());
    match order.format {
        Format::Json => to_json(&LaidOut { omissions: picture.omissions(), picture }),
        Format::Svg => Ok(picture.to_svg(&order.caption).into_bytes()),
        Format::Dot => Ok(picture.to_dot(&order.caption).into_bytes()),
    }
}
