//! Drawing the automaton.
