//! Lince's bindings for JavaScript. Each takes one request and gives one response; it converts and decides nothing.
//!
//! Modules without the `full` feature make the starter build, which is all that the site loads before its first plot.

mod bind;
mod canvas;
mod figure;
mod link;
mod model;

#[cfg(feature = "full")]
mod chance;
#[cfg(feature = "full")]
mod data;
#[cfg(feature = "full")]
mod export;
#[cfg(feature = "full")]
mod fit;
#[cfg(feature = "full")]
mod kernel;
#[cfg(feature = "full")]
mod lesson;
#[cfg(feature = "full")]
mod methods;
#[cfg(feature = "full")]
mod network;
#[cfg(feature = "full")]
mod portraits;
#[cfg(feature = "full")]
mod space;
#[cfg(feature = "full")]
mod study;
