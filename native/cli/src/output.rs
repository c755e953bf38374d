//! Where answers go: standard output, or a file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, bail};

/// The drafts that have not yet been renamed to their targets.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub type Buffered<'a> = BufWriter<&'a mut dyn Write>;

pub struct Output {
    sink: Box<dyn Write>,
    /// What to call it in an error.
    name: String,
    /// The file being written, and the one that it will replace.
    draft: Option<(PathBuf, PathBuf)>,
    is_terminal: bool,
    is_closed: bool,
}

impl Output {
    /// Opens `path`, which must be none of `inputs`. No path, or `-`, is standard output.
    pub fn open(path: Option<&Path>, inputs: &[&Path]) -> Result<Output> {
        let sink = Box::new(io::stdout());
        let mut output = Output { sink, name: "the answer".into(), draft: None, is_terminal: false, is_closed: false };
        let Some(path) = path.filter(|&path| path != Path::new("-") && path != Path::new("/dev/stdout")) else {
            output.is_terminal = io::stdout().is_terminal();
            return Ok(output);
        };
        output.name = path.display().to_string();
        // Resolving links keeps a link a link, and sees through another name for an input.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == target)) {
            bail!("{} is an input of this command and will not be overwritten; name another file", output.name);
        }
        output.open_file(target).with_context(|| format!("cannot write {}", output.name))?;
        Ok(output)
    }

    fn open_file(&mut self, target: PathBuf) -> io::Result<()> {
        let existing = fs::metadata(&target).ok();
        // A device or a pipe cannot be replaced by renaming.
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            self.sink = Box::new(File::options().write(true).open(target)?);
            return Ok(());
        }
        if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
        let draft = target.with_file_name(format!(".wherefore-{}-{}.part", process::id(), unfinished().len()));
        let file = File::create_new(&draft)?;
        unfinished().push(draft.clone());
        self.draft = Some((draft, target));
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        self.sink = Box::new(file);
        Ok(())
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Whether the reader has gone away, as `head` does.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    /// Writes and flushes. A closed pipe is no error.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let written = self.sink.write_all(bytes).and_then(|()| self.sink.flush());
        self.conclude(written)
    }

    /// The same for what a function writes in pieces.
    pub fn write_with(&mut self, write: impl FnOnce(&mut Buffered<'_>) -> io::Result<()>) -> Result<()> {
        let mut sink: Buffered<'_> = BufWriter::with_capacity(1 << 16, &mut *self.sink);
        let written = write(&mut sink).and_then(|()| sink.flush());
        drop(sink);
        self.conclude(written)
    }

    fn conclude(&mut self, written: io::Result<()>) -> Result<()> {
        match written {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.is_closed = true,
            result => result.with_context(|| format!("cannot write {}", self.name))?,
        }
        Ok(())
    }

    /// Puts the file in place. Without this call, nothing is left of it.
    pub fn finish(mut self) -> Result<()> {
        self.sink = Box::new(io::sink());
        let Some((draft, target)) = &self.draft else { return Ok(()) };
        fs::rename(draft, target).with_context(|| format!("cannot write {}", self.name))
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        self.sink = Box::new(io::sink());
        if let Some((draft, _)) = &self.draft {
            let _ = fs::remove_file(draft);
        }
    }
}

/// Removes the drafts, for an exit that runs no destructors.
pub fn discard_unfinished() {
    for draft in unfinished().iter() {
        let _ = fs::remove_file(draft);
    }
}

fn unfinished() -> std::sync::MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}
