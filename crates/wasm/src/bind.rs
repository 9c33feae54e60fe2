//! How values cross to and from JavaScript. The other half is `www/src/engine/instance.ts`.

use js_sys::{Date, Function};
use lince_core::{Code, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;

const BAD_REQUEST: Code = Code::new("bad-request", "An argument has the wrong form: {detail}");
const PLAIN_OBJECTS: Serializer = Serializer::new().serialize_missing_as_null(true).serialize_maps_as_objects(true);
const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;

/// A response, or a `Notice` to throw.
pub type Reply = std::result::Result<JsValue, JsValue>;

thread_local! {
    static LISTENER: RefCell<Option<Function>> = const { RefCell::new(None) };
    static NEXT_REPORT: Cell<f64> = const { Cell::new(0.0) };
}

/// Reads a request, does the work and writes its response or its error.
///
/// ```ignore
/// #[wasm_bindgen]
/// pub fn simulate(request: JsValue) -> Reply {
///     bind(request, |Request { model, params }| lince_core::simulate(&model, &params))
/// }
/// ```
pub fn bind<Request: DeserializeOwned, Response: Serialize>(
    request: JsValue,
    work: impl FnOnce(Request) -> Result<Response>,
) -> Reply {
    #[cfg(feature = "full")]
    lince_core::solve::kernel::install(crate::kernel::load);
    let request = serde_wasm_bindgen::from_value(request).map_err(unreadable);
    match request.and_then(work) {
        Ok(response) => to_js(&response),
        Err(notice) => Err(to_js(&notice)?),
    }
}

fn unreadable(error: serde_wasm_bindgen::Error) -> lince_core::Notice {
    BAD_REQUEST.with("detail", error.to_string().trim_start_matches("Error: "))
}

fn to_js(value: &impl Serialize) -> Reply {
    Ok(value.serialize(&PLAIN_OBJECTS)?)
}

/// Sets who hears of this call's progress.
#[wasm_bindgen]
pub fn listen(listener: Option<Function>) {
    LISTENER.set(listener);
    NEXT_REPORT.set(0.0);
}

/// Reports the fraction done. It reads the clock, so call it once a run or a row rather than once a step.
#[allow(dead_code, reason = "only the full build has long work")]
pub fn progress(done: f64) {
    progress_with(done, || ());
}

/// Reports the fraction done and the result so far, which is made only when a report is due.
pub fn progress_with<Partial: Serialize>(done: f64, partial: impl FnOnce() -> Partial) {
    LISTENER.with_borrow(|listener| {
        if let Some(listener) = listener.as_ref().filter(|_| Date::now() >= NEXT_REPORT.get()) {
            // A report that can't be delivered must not stop the work.
            let _ = listener.call2(&JsValue::NULL, &done.into(), &to_js(&partial()).unwrap_or(JsValue::NULL));
            NEXT_REPORT.set(Date::now() + MILLISECONDS_BETWEEN_REPORTS);
        }
    });
}

#[cfg(debug_assertions)]
#[wasm_bindgen(start)]
fn log_panics() {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = console)]
        fn error(message: &str);
    }
    std::panic::set_hook(Box::new(|panic| error(&panic.to_string())));
}
