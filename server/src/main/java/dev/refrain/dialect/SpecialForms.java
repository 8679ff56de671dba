package dev.refrain.dialect;

import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The special forms of the Lisps we read, and how they are indented by convention. */
public final class SpecialForms {
  /** Stands for the number of leading operands of a form that is laid out like a call. */
  public static final int NO_BODY = -1;

  /** For each form, how many operands come before its body. */
  private static final Map<String, Integer> LEADING = new HashMap<>();

  static {
    put(NO_BODY, "and cond else if or quasiquote quote set! import export include cond-expand");
    put(0, "begin case-lambda delay delay-force dynamic-wind");
    put(1, "define define-values define-syntax define-record-type define-library library");
    put(1, "lambda lambda* let let* letrec letrec* let-values let*-values fluid-let and-let*");
    put(1, "let-syntax letrec-syntax syntax-rules with-syntax eval-when");
    put(1, "case match when unless guard parameterize");
    put(2, "do receive syntax-case");
  }

  private SpecialForms() {}

  private static void put(int leading, String names) {
    Pattern.compile(" ").splitAsStream(names).forEach(name -> LEADING.put(name, leading));
  }

  public static Stream<String> names() {
    return LEADING.keySet().stream();
  }

  /** How many of a list's operands come before its body. */
  public static int leadingOperands(Node list) {
    String head = list.head();
    if (head.equals("let") && list.size() > 1 && list.child(1).isAtom()) {
      return 2;
    }
    boolean takesBody =
        head.startsWith("define") || head.startsWith("with-") || head.startsWith("call-with-");
    return LEADING.getOrDefault(head, takesBody ? 1 : NO_BODY);
  }

  /** The same in a project, whose own forms are all body. */
  public static int leadingOperands(Map<String, FormKind> forms, Node list) {
    boolean own = forms.getOrDefault(list.head(), FormKind.PROCEDURE) != FormKind.PROCEDURE;
    return own && !LEADING.containsKey(list.head()) ? 0 : leadingOperands(list);
  }
}
