package dev.refrain.term;

/** One direction of an equation. Its variables are parameters; the left side binds them all. */
public record Rule(String name, Term left, Term right) {}
