package dev.refrain.dialect.clojure;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Token;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.clojure.forms.Premises;
import dev.refrain.dialect.clojure.forms.Steps;
import dev.refrain.dialect.clojure.forms.Types;
import dev.refrain.dialect.clojure.source.Compilers;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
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
import org.jspecify.annotations.Nullable;

/** Spells new code as Clojure's programmers do, and lays it out as cljfmt does. */
final class ClojureNotation implements CodeBuilder, Style {
  static final ClojureNotation INSTANCE = new ClojureNotation();

  private ClojureNotation() {}

  @Override
  public Code definition(String name, List<Variable> parameters, Code body) {
    return defining("defn-", name, parameters, body);
  }

  @Override
  public Code sharedDefinition(String name, List<Variable> parameters, Code body) {
    return defining("defn", name, parameters, body);
  }

  /** A run of threading steps takes one more parameter, at the place where the value arrives. */
  private static Code defining(String keyword, String name, List<Variable> parameters, Code body) {
    String threading = Steps.threadedBy(body.op());
    List<Variable> all = new ArrayList<>(parameters);
    Code whole =
        body.op().role() == Role.BLOCK
                && body.tokens().stream().noneMatch(Token.Comment.class::isInstance)
            ? body.child(0)
            : body;
    if (threading != null) {
      boolean first = threading.equals("->");
      Variable value = new Variable(threadedName(first, parameters, body));
      all.add(first ? 0 : all.size(), value);
      whole =
          Sketch.headed(threading)
              .child(Slot.STRICT, Code.use(value))
              .lineBreak()
              .child(Slot.FIXED, body)
              .close(")")
              .form(Role.NONE, Effect.PURE);
    }
    Sketch sketch = parameters(Sketch.headed(keyword).word(name), all, body).lineBreak();
    return sketch.child(BODY.binding(all.size()), whole).close(")").part();
  }

  private static String threadedName(boolean first, List<Variable> parameters, Code steps) {
    Set<String> taken = new HashSet<>();
    steps.allTokens().forEach(token -> taken.add(token.text()));
    parameters.forEach(it -> taken.add(it.name()));
    boolean onMap =
        steps.child(0).allTokens().stream()
            .filter(Token::isLeaf)
            .limit(1)
            .anyMatch(
                it -> it.text().matches(":.*|assoc.*|update.*|dissoc|merge|select-keys|get.*"));
    return Stream.of(!first ? "coll" : onMap ? "m" : "x", first ? "value" : "xs")
        .filter(it -> !taken.contains(it))
        .findFirst()
        .orElse("input");
  }

  private static Sketch parameters(Sketch sketch, List<Variable> parameters, Code body) {
    Map<Variable, String> hints = hints(body);
    sketch.openVector("[");
    for (Variable parameter : parameters) {
      String hint = hints.get(parameter);
      boolean primitive = hint != null && Types.isPrimitive(hint.substring(1));
      if (hint != null
          && (!primitive
              || (hint.matches(".(long|double)")
                  && parameters.size() <= Compilers.limit("primitive-parameters")))) {
        sketch.word(hint);
      }
      sketch.binder(parameter);
    }
    return sketch.close("]");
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
                  type.replaceFirst(
                      "^\\^java\\.lang\\.(?=(String|StringBuilder|Object|Exception|Throwable|Long|Double|Integer|Character|Class|CharSequence|Number|Thread)$)",
                      "^"));
            }
          }
        });
    return hints;
  }

  @Override
  public Code constant(String name, Code value) {
    return Sketch.headed("def").word(name).child(Slot.STRICT, value).close(")").part();
  }

  @Override
  public Code function(List<Variable> parameters, Code body) {
    Sketch sketch =
        parameters(Sketch.headed("fn"), parameters, body)
            .child(BODY.binding(parameters.size()), body);
    return sketch.close(")").form(Role.FUNCTION, Effect.VALUE);
  }

  /** Each value sees the variables before it, so one that it would capture is renamed. */
  @Override
  public Code let(List<Variable> variables, List<Code> values, Code body) {
    Sketch sketch = Sketch.headed("let").openVector("[");
    for (int i = 0; i < variables.size(); i++) {
      if (i > 0) {
        sketch.lineBreak();
      }
      sketch.binder(variables.get(i)).space().child(Slot.STRICT.binding(i), values.get(i));
    }
    sketch.close("]").lineBreak().child(Slot.STRICT.binding(variables.size()), body);
    return sketch.close(")").form(Role.LET_IN_ORDER, Effect.PURE);
  }

  @Override
  public Code block(Code statements) {
    return Sketch.headed("do")
        .child(Slot.CLOSED, statements)
        .close(")")
        .form(Role.BLOCK, Effect.PURE);
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    Node parameters =
        definition.children().stream()
            .skip(2)
            .map(Words::bare)
            .filter(Words::isVector)
            .findFirst()
            .orElse(null);
    if (parameters == null || !definition.head().matches("defn-?|defmacro")) {
      return null;
    }
    return Header.of(name, parameters.children(), "&"::equals, word -> false);
  }

  @Override
  public int width() {
    return 100;
  }

  @Override
  public int indent(Line line) {
    if (line.leading() != Lowering.LIKE_A_CALL && line.item() > 0) {
      return line.bracket() + 2;
    }
    return line.firstOperand() != NOT_ON_FIRST_LINE ? line.firstOperand() : line.content();
  }

  /** Linters and formatters are told of a form by data that the reader skips. */
  @Override
  public boolean marksNextForm(String comment) {
    return comment.matches("(?s)#_\\s*\\{?\\s*:.*");
  }

  @Override
  public boolean opensData(Token.Open open) {
    return false;
  }

  @Override
  public boolean opensPairs(Token.Open open, String head) {
    return open.text().equals("{")
        || (open.text().equals("[")
            && head.matches("(.+-)?let|loop|binding|for|doseq|with-(open|redefs)"));
  }

  @Override
  public List<String> commonBinders() {
    return List.of("let", "fn", "doseq", "defn", "->", "->>");
  }
}
