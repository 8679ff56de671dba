package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.term.Role;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges by its looks whether a list is a call, when nothing in sight defines its head. */
public final class Presumptions {
  /** A name, less any prefix up to a colon, of the kind that people give to macros. */
  private static final Pattern MACRO_NAME =
      Pattern.compile(
          "(with|without|let|letrec|do|when|unless|while|until|lambda|assert)([-*/0-9].*)?"
              + "|(for|if|and|or|cond|case|match|begin|test|trace|debug|delay|lazy|try|catch)[*0-9]?"
              + "|.*-(let|lambda|case|if|when|unless|ec|loop|syntax|macro)\\*?"
              + "|(inc|dec|incr|decr|push|pop|swap|set|update)[!f]|next-method");

  private Presumptions() {}

  static boolean soundsLikeSyntax(String name) {
    String spelling = Names.spelling(name);
    return MACRO_NAME.matcher(spelling.substring(spelling.lastIndexOf(':') + 1)).matches();
  }

  /** Why a list does not look like a call; null if it does. */
  public static @Nullable String doubt(Node list, Names names) {
    // A with- that is handed a function has no need to be a macro.
    boolean takesThunk =
        list.head().startsWith("with-")
            && list.from(1).stream().anyMatch(it -> names.role(it).isFunction());
    if (soundsLikeSyntax(list.head()) && !takesThunk) {
      return "is not defined in sight, and is named like a macro";
    }
    for (Node operand : list.from(1)) {
      if (!looksLikeExpression(operand, names)) {
        return "is not defined in sight, and has an operand that is no expression";
      }
    }
    return list.size() > 2 && seemsToBind(list, names)
        ? "is not defined in sight, and seems to bind a name"
        : null;
  }

  private static boolean looksLikeExpression(Node operand, Names names) {
    if (!operand.isList()) {
      return !operand.isAtom()
          || !names.semantics().isName(operand)
          || names.row(operand.text()).isEmpty();
    }
    if (operand.size() == 0 || operand.children().stream().anyMatch(it -> it.isAtom("."))) {
      return false;
    }
    Node head = operand.child(0);
    // A list of bindings starts with a list too, but not with a function.
    return head.isList()
        ? names.role(head).isFunction()
        : names.semantics().isName(head)
            && !names.row(head.text()).equals("else")
            && names.role(operand) != Role.DEFINITION;
  }

  /**
   * Whether the first operand holds an undefined name that is defined by it, or that later ones
   * use.
   */
  private static boolean seemsToBind(Node list, Names names) {
    Node name = Statements.definedName(list.child(1));
    if (!names.semantics().isName(name)
        || names.isLocal(name.text())
        || !(names.meaning(name.text()) instanceof Meaning.Presumed)) {
      return false;
    }
    return list.head().contains("define")
        || list.from(2).stream().anyMatch(later -> hasOperand(later, name.text()));
  }

  private static boolean hasOperand(Node node, String name) {
    return node.size() > 0
        && (node.from(1).stream().anyMatch(operand -> operand.isAtom(name))
            || node.children().stream().anyMatch(child -> hasOperand(child, name)));
  }
}
