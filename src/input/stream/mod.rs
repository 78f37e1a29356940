//! Reading a text block by block.
