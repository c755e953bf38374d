//! The sizes past which input is refused. `docs/files.md` states each of them.

/// Bytes of one file, and of its text after decompression.
pub const TEXT: u64 = 4 << 30;
/// Text may be this many times as long as its compressed form, beyond [`ALLOWANCE`]. Ontologies reach about 100.
pub const COMPRESSION_RATIO: u64 = 400;
/// XML entities may make a text this many times as long, beyond [`ALLOWANCE`].
pub const ENTITY_RATIO: u64 = 20;
/// Bytes that decompression or entities may always add.
pub const ALLOWANCE: u64 = 16 << 20;
/// Bytes of one XML entity, after expansion.
pub const ENTITY: usize = 64 << 10;
/// Bytes that have to be held at once: an XML prolog, or one axiom in functional syntax.
pub const PIECE: usize = 64 << 20;
/// Documents in an imports closure.
pub const DOCUMENTS: usize = 10_000;
/// The stack of the reading thread, enough for [`wherefore_owl::MAX_DEPTH`] levels in any reader.
pub const STACK: usize = 256 << 20;
/// Elements inside each other in RDF/XML, which may spend two on each member of a list.
pub const XML_DEPTH: usize = 20_000;
/// Steps of the RDF mapping for each triple, beyond [`ALLOWANCE`]. Only shared blank nodes are visited more than once.
pub const STEPS_PER_TRIPLE: u64 = 100;
