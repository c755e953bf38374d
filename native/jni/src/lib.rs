//! The native methods of `org.wherefore.bridge.Native`.
//!
//! Only numbers and byte arrays cross. Java pulls a request's events one by one, so Rust never calls into the JVM
//! except to throw: `WhereforeException` for input that cannot be answered, `IllegalStateException` for a fault.

mod draw;
mod edits;
mod handles;
mod worker;

use std::sync::Arc;

use anyhow::{Context, Result};
use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::{JByteArray, JClass};
use jni::strings::JNIString;
use jni::{Env, EnvUnowned, jni_mangle, jni_str};
use wherefore_service::report;

use crate::handles::{Handle, Object};
use crate::worker::{Fault, Worker, on_large_stack};

/// Runs the body of a native method, turning its error or panic into a Java exception.
fn guarded<'a, T: Default>(mut env: EnvUnowned<'a>, body: impl FnOnce(&mut Env<'a>) -> Result<T>) -> T {
    let outcome = env.with_env(|env| match body(env) {
        Ok(value) => Ok(value),
        // The JVM has thrown one of its own, such as OutOfMemoryError.
        Err(_) if env.exception_check() => Err(jni::errors::Error::JavaException),
        Err(error) => {
            let class = if error.is::<Fault>() {
                jni_str!("java/lang/IllegalStateException")
            } else {
                jni_str!("org/wherefore/bridge/WhereforeException")
            };
            env.throw_new(class, JNIString::new(format!("{error:#}"))).map(|()| T::default())
        }
    });
    outcome.resolve::<ThrowRuntimeExAndDefault>()
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn open<'a>(env: EnvUnowned<'a>, _: JClass<'a>, closure: JByteArray<'a>) -> Handle {
    guarded(env, |env| {
        let worker = Worker::open(env.convert_byte_array(closure)?)?;
        Ok(handles::insert(Object::Session(Arc::new(worker))))
    })
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn update<'a>(env: EnvUnowned<'a>, _: JClass<'a>, session: Handle, edits: JByteArray<'a>) {
    guarded(env, |env| handles::session(session)?.update(env.convert_byte_array(edits)?))
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn start<'a>(env: EnvUnowned<'a>, _: JClass<'a>, session: Handle, request: JByteArray<'a>) -> Handle {
    guarded(env, |env| {
        let job = handles::session(session)?.start(&env.convert_byte_array(request)?)?;
        Ok(handles::insert(Object::Job(Arc::new(job), session)))
    })
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn next<'a>(env: EnvUnowned<'a>, _: JClass<'a>, job: Handle) -> JByteArray<'a> {
    guarded(env, |env| Ok(env.byte_array_from_slice(&handles::job(job)?.next()?)?))
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn cancel<'a>(env: EnvUnowned<'a>, _: JClass<'a>, job: Handle) {
    guarded(env, |_| Ok(handles::job(job).map(|job| job.cancel())?))
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn keep<'a>(env: EnvUnowned<'a>, _: JClass<'a>, counterexample: JByteArray<'a>) -> Handle {
    guarded(env, |env| {
        let json = env.convert_byte_array(counterexample)?;
        let parsed = on_large_stack(|| serde_json::from_slice(&json).context("the counterexample is malformed"))?;
        Ok(handles::insert(Object::Counterexample(Arc::new(parsed))))
    })
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn draw<'a>(env: EnvUnowned<'a>, _: JClass<'a>, counterexample: Handle, order: JByteArray<'a>) -> JByteArray<'a> {
    guarded(env, |env| {
        let (counterexample, order) = (handles::counterexample(counterexample)?, env.convert_byte_array(order)?);
        Ok(env.byte_array_from_slice(&on_large_stack(|| draw::draw(&counterexample, &order))?)?)
    })
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn markdown<'a>(env: EnvUnowned<'a>, _: JClass<'a>, answer: JByteArray<'a>) -> JByteArray<'a> {
    guarded(env, |env| {
        let json = env.convert_byte_array(answer)?;
        let text = on_large_stack(|| {
            let answer = serde_json::from_slice(&json).context("the answer is malformed")?;
            Ok(report::render(&answer, report::Style::Markdown))
        })?;
        Ok(env.byte_array_from_slice(text.as_bytes())?)
    })
}

#[jni_mangle("org.wherefore.bridge.Native")]
pub fn close<'a>(env: EnvUnowned<'a>, _: JClass<'a>, handle: Handle) {
    guarded(env, |_| {
        handles::close(handle);
        Ok(())
    })
}
