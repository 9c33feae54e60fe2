//! Loads the modules that the solver compiles for itself. Where the browser refuses one, the interpreter goes on.

use js_sys::{Object, Reflect, Uint8Array, WebAssembly};
use lince_core::solve::kernel::{self, Kernel};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type Exports;
    #[wasm_bindgen(method)]
    fn step(this: &Exports, registers: *const f64, data: *mut f64);
}

#[wasm_bindgen]
pub fn operate(code: usize, a: f64, b: f64) -> f64 {
    kernel::operate(code, a, b)
}

fn instantiate(bytes: &[u8]) -> Result<Exports, JsValue> {
    let (imports, host) = (Object::new(), Object::new());
    Reflect::set(&host, &"m".into(), &wasm_bindgen::memory())?;
    Reflect::set(&host, &"f".into(), &Reflect::get(&wasm_bindgen::exports(), &"operate".into())?)?;
    Reflect::set(&imports, &"e".into(), &host)?;
    let module = WebAssembly::Module::new(&Uint8Array::from(bytes))?;
    Ok(WebAssembly::Instance::new(&module, &imports)?.exports().unchecked_into())
}

pub fn load(bytes: &[u8]) -> Option<Kernel> {
    let exports = instantiate(bytes).ok()?;
    Some(Box::new(move |registers, data| exports.step(registers.as_ptr(), data.as_mut_ptr())))
}
