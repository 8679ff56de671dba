package dev.refrain.rewrite;

import java.util.List;

/**
 * A learned function as text.
 *
 * @param body on one line
 * @param definition laid out, with LF line ends
 */
public record NewFunction(String name, List<String> parameters, String body, String definition) {}
