package dev.refrain.learn;

import dev.refrain.term.Abstraction;

/** A function worth trying, and what it would save on the search graph where it was found. */
public record Candidate(Abstraction abstraction, int saving) {}
