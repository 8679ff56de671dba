package dev.refrain.dialect.clojure;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Token;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Plugin.Procedure;
import dev.refrain.dialect.clojure.forms.Premises;
import dev.refrain.dialect.clojure.forms.Steps;
import dev.refrain.dialect.clojure.forms.Types;
import dev.refrain.term.Effect;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a new function needs in Clojure beyond its shape: a threaded parameter, and type hints. */
final class NewFunctions {
  private NewFunctions() {}

  /** A run of threading steps takes one more parameter, at the place where the value arrives. */
  static Procedure named(Procedure function) {
    Code body = function.body();
    String threading = Steps.threadedBy(body.op());
    if (threading == null) {
      boolean bareBlock =
          body.op().role() == Role.BLOCK
              && body.tokens().stream().noneMatch(Token.Comment.class::isInstance);
      return bareBlock ? new Procedure(function.parameters(), body.child(0)) : function;
    }
    boolean first = threading.equals("->");
    List<Variable> all = new ArrayList<>(function.parameters());
    Variable value = new Variable(threadedName(first, function.parameters(), body));
    all.add(first ? 0 : all.size(), value);
    Sketch whole =
        Sketch.headed(threading)
            .child(Slot.STRICT, Code.use(value))
            .lineBreak()
            .child(Slot.FIXED, body);
    return new Procedure(all, whole.close(")").form(Role.NONE, Effect.PURE));
  }

  private static String threadedName(boolean first, List<Variable> parameters, Code steps) {
    Set<String> taken = new HashSet<>();
    steps.allTokens().forEach(token -> taken.add(token.text()));
    parameters.forEach(it -> taken.add(it.name()));
    boolean onMap =
        steps.child(0).allTokens().stream()
            .filter(Token::isLeaf)
            .limit(1)
            .anyMatch(it -> CLOJURE.has("map-steps", it.text()));
    return Stream.of(!first ? "coll" : onMap ? "m" : "x", first ? "value" : "xs")
        .filter(it -> !taken.contains(it))
        .findFirst()
        .orElse("input");
  }

  /** The hint beside each parameter; empty where it needs none, or the compiler would take none. */
  static Map<Variable, String> types(Procedure function) {
    Map<Variable, String> hints = hints(function.body());
    boolean takesPrimitives =
        function.parameters().size() <= CLOJURE.number("parameters", "primitive");
    hints
        .values()
        .removeIf(
            hint ->
                Types.isPrimitive(hint.substring(1))
                    && !(takesPrimitives && hint.matches(".(long|double)")));
    function.parameters().forEach(parameter -> hints.putIfAbsent(parameter, ""));
    return hints;
  }

  /** The hints that give a body's variables the types that they had where the code came from. */
  private static Map<Variable, String> hints(Code body) {
    Map<Variable, String> hints = new HashMap<>();
    body.forEach(
        code -> {
          Premise premise = code.op().premise();
          for (int i = 0;
              premise != null
                  && premise.about().equals(Premises.TYPES)
                  && i < Math.min(code.children().size(), premise.facts().size());
              i++) {
            Code child = code.child(i);
            Variable variable = (child.isReplacement() ? child.child(0) : child).variable();
            String type = premise.facts().get(i);
            if (variable != null && type.startsWith(Types.HINT)) {
              hints.put(
                  variable,
                  CLOJURE.has("short-hints", type) ? type.replace("java.lang.", "") : type);
            }
          }
        });
    return hints;
  }
}
