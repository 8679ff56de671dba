package dev.refrain.evaluation;

import java.util.List;

/** A value that can be called. The others are numbers, truth values, transforms and figures. */
@FunctionalInterface
interface Procedure {
  Object call(List<Object> arguments, int depth);
}
