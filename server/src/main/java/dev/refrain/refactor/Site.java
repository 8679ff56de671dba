package dev.refrain.refactor;

import dev.refrain.text.Location;
import java.util.List;

/**
 * Code that a refactoring turns into a call.
 *
 * @param call the text that takes its place
 * @param equations the names of the equations that this site relies on
 */
public record Site(Location location, String call, List<String> equations) {}
