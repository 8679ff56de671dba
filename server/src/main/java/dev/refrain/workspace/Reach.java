package dev.refrain.workspace;

/** How far learning reaches into a source. Errors, navigation and renaming see every source. */
enum Reach {
  /** It is learned from and edited. */
  EDITS,
  /** What it defines, loads and assigns counts, but it is never edited. */
  READS,
  /** It only keeps new functions from taking its names. */
  NAMES
}
