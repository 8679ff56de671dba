package dev.refrain.refactor;

import java.util.List;

/** Code that spells out an existing function, turned into calls of it: here, or everywhere. */
public record Reuse(
    String name,
    boolean everywhere,
    List<Site> sites,
    int saving,
    List<String> equations,
    Change change) {}
