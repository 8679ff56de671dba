package dev.refrain.refactor.reuse;

import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Site;
import java.util.List;

/** Code that spells out an existing function, turned into calls of it: here, or everywhere. */
public record Reuse(
    String name,
    boolean everywhere,
    List<Site> sites,
    int saving,
    List<String> equations,
    Change change) {}
