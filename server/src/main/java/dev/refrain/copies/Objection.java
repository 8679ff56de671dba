package dev.refrain.copies;

/**
 * A blocker as it bears on some copies.
 *
 * @param reason a sentence about them, without its full stop
 */
public record Objection(Blocker blocker, String reason) {}
