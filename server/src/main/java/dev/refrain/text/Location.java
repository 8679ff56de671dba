package dev.refrain.text;

import java.nio.file.Path;

/** A span of a file. */
public record Location(Path path, Span span) {}
