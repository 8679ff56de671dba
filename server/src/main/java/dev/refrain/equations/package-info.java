/**
 * Finds equations that nobody wrote. As in Ruler (Nandi et al., OOPSLA 2021), small terms are
 * grouped by their values on examples. The left sides come from the program's own code, and an
 * equation is kept only if the learner does better with it. Start at {@link
 * dev.refrain.equations.Inference}.
 */
package dev.refrain.equations;
