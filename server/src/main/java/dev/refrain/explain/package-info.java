/** Says in plain words how a place in the code is read, and what is offered there. */
@NullMarked
package dev.refrain.explain;

import org.jspecify.annotations.NullMarked;
