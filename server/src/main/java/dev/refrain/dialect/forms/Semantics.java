package dev.refrain.dialect.forms;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.text.Problem;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the lowerer needs to know of a language: its table of forms, and what no row can say.
 */
public interface Semantics {
  FormTable table();

  default Traits traits() {
    return table().traits();
  }

  boolean isName(Node node);

  /** One spelling for all those of a name. */
  default String canonical(String name) {
    return name;
  }

  /** The operator of an atom or a string that stands for itself; null for a variable. */
  @Nullable Op literal(Node leaf);

  /** What a node is that is no leaf, if no head decides that: a vector, a quotation. Else null. */
  @Nullable Use notation(Node node, Names names);

  /** Whether a variable may stand at the head of a call. */
  default boolean callsValues() {
    return traits().headNamespace() == Symbol.Namespace.VALUE;
  }

  /** Whether some code can be passed to a new function. */
  default boolean canBeArgument(Expr code) {
    return true;
  }

  /** The operator of a global name, with whatever more is known of it where it stands. */
  default Op global(Op reference, boolean isHead) {
    return reference;
  }

  /** What an atom or a string is, if it is more than a name or a literal. Else null. */
  default @Nullable Expr leaf(Node leaf, Names names, boolean isHead) {
    return null;
  }

  /** Whether a node is a mark that stands between expressions, like the dot of a pair. */
  boolean isPunctuation(Node node, Names names);

  /** Whether code that has run once may be resumed from the middle, as by a continuation. */
  default boolean mayResume() {
    return false;
  }

  /** Whether a list that starts with a literal is a call, and not data that stands for code. */
  default boolean isCallable(Node literal) {
    return false;
  }

  default boolean canBind(Node node, Part.Binding binding, Names names) {
    return isName(node);
  }

  /** What one call of a known function does. */
  default Effect calling(Meaning.Value callee, Node call) {
    return callee.calling();
  }

  /** Why a list whose head nothing defines is not taken for a call; null if it is. */
  default @Nullable String doubt(Node list, Names names) {
    return null;
  }

  /** A use of a macro whose definition is in sight. */
  default Use macroUse(Node use, Names names) {
    return new Use.Opaque(new Obstacle(use.head(), "is a macro", Obstacle.Remedy.LIKE));
  }

  /** Whether a list may be a definition, though no row says so. Its head is a global. */
  default boolean mayDefine(Node list, Names names) {
    return false;
  }

  /** The statements that a list puts into the body around it. */
  default List<Node> spliced(Node list, Names names) {
    return List.of();
  }

  /** Whether a list that is no definition itself may bring some into a body, unseen. */
  default boolean maySplice(Node list, Names names) {
    return false;
  }

  /** The one name that a definition without a row is sure to define, and no more. Else null. */
  default @Nullable Node soleDefinedName(Node definition, Names names) {
    return null;
  }

  /** The names that a macro's expansion may take from around its use, though the use hides them. */
  default Set<String> namesHiddenIn(String word) {
    return Set.of();
  }

  /** The errors in a use of a keyword that fits none of its rows. */
  default List<Problem> faults(Node form, Names names) {
    return List.of();
  }

  /** Whether a form that is not read cannot move even as a whole, since it may be an early exit. */
  default boolean mustStay(Node unread, Obstacle obstacle, Names names) {
    return false;
  }
}
