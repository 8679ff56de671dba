package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A global name and what it stands for.
 *
 * @param value the constant's expression or the function's body; null if it cannot be seen into
 * @param function if it is written as a function of a fixed number of parameters, the expression
 *     whose binders they are
 * @param arities if it chooses a body by the number of arguments, each that is such a function
 */
public record Definition(
    Node name, @Nullable Expr value, @Nullable Expr function, List<Definition> arities) {
  public Definition(Node name, @Nullable Expr value, @Nullable Expr function) {
    this(name, value, function, List.of());
  }

  /** One that cannot be seen into. */
  public static Definition unseen(Node name) {
    return new Definition(name, null, null);
  }
}
