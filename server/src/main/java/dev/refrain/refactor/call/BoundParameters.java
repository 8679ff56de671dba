package dev.refrain.refactor.call;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Unbinding;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Plugin.Procedure;
import dev.refrain.rewrite.StatementChains;
import dev.refrain.rewrite.StatementChains.Position;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that a function's body only binds to a variable takes that variable's place.
 *
 * <pre>
 * (defn f [value] (let [db value, n (count db)] …))   →   (defn f [db] (let [n (count db)] …))
 * </pre>
 */
final class BoundParameters {
  private final CodeBuilder builder;
  private final boolean mayRename;
  private final List<Variable> parameters;
  private Code body;

  private BoundParameters(CodeBuilder builder, Procedure function, boolean mayRename) {
    this.builder = builder;
    this.mayRename = mayRename;
    parameters = new ArrayList<>(function.parameters());
    body = function.body();
  }

  /**
   * The function without such bindings.
   *
   * @param mayRename false if the user chose the parameters' names
   * @param isLocal whether a parameter stands for a local, which the author then gave a second name
   */
  static Procedure merged(
      CodeBuilder builder, Procedure function, boolean mayRename, IntPredicate isLocal) {
    BoundParameters merging = new BoundParameters(builder, function, mayRename);
    for (int i = 0; i < function.parameters().size(); i++) {
      merging.merge(i, isLocal.test(i));
    }
    return new Procedure(merging.parameters, merging.body);
  }

  private void merge(int index, boolean local) {
    Variable parameter = parameters.get(index);
    List<Code> path = pathTo(body, parameter);
    if (path.size() < 2 || count(body, parameter) > 1) {
      return;
    }
    Code owner = path.get(path.size() - 2);
    int value = owner.children().indexOf(path.get(path.size() - 1));
    Variable bound = boundTo(owner, value);
    if (bound == null || (local && !parameter.name().equals(bound.name()))) {
      return;
    }
    boolean named = parameter.name().equals(bound.name());
    boolean renames = !named && mayRename && isFree(bound.name());
    if (canGo(path, value, bound) && (named || renames || !isShown(bound))) {
      Variable merged = renames ? new Variable(bound.name()) : parameter;
      body = substituted(without(body, owner, value, Position.LAST_STATEMENT), bound, merged);
      parameters.set(index, merged);
    } else if (named
        && mayRename
        && owner.op().role() != Role.LOOP
        && isFree("initial-" + bound.name())) {
      parameters.set(index, new Variable("initial-" + bound.name()));
      body = substituted(body, parameter, parameters.get(index));
    }
  }

  /** The code from the outermost to a use of a variable, or to what puts that use in its place. */
  private static List<Code> pathTo(Code code, Variable variable) {
    if (variable.equals((code.isReplacement() ? code.child(0) : code).variable())) {
      return List.of(code);
    }
    for (Code child : code.children()) {
      List<Code> inner = pathTo(child, variable);
      if (!inner.isEmpty()) {
        return Stream.concat(Stream.of(code), inner.stream()).toList();
      }
    }
    return List.of();
  }

  private static long count(Code code, Variable variable) {
    return code.allTokens().stream()
        .filter(it -> it instanceof Token.Name name && name.variable().equals(variable))
        .count();
  }

  /** The variable whose name stands just before a child; null if none does. */
  private static @Nullable Variable boundTo(Code owner, int child) {
    List<Token> tokens = owner.tokens().stream().filter(it -> !it.isBlank()).toList();
    int at = tokens.indexOf(new Token.Child(child));
    return at > 0
            && tokens.get(at - 1) instanceof Token.Name name
            && owner.binders().contains(name.variable())
        ? name.variable()
        : null;
  }

  /**
   * A binding stays if it has a comment or a type, or if it gives a fresh variable to assign each
   * time.
   */
  private static boolean canGo(List<Code> path, int value, Variable bound) {
    Code let = path.get(path.size() - 2);
    List<Token> tokens = let.tokens().stream().filter(it -> !it.isBlank()).toList();
    if (!isLet(let.op())
        || let.binders().indexOf(bound) != value
        || tokens.stream()
                .filter(it -> it instanceof Token.Word || it instanceof Token.Comment)
                .count()
            > 1) {
      return false;
    }
    boolean pinned = let.op().slot(let.children().size() - 1).pinned();
    return !pinned
        || IntStream.range(0, path.size() - 2)
            .allMatch(i -> runsOnce(path.get(i), path.get(i + 1)));
  }

  private static boolean isLet(Op op) {
    return op.role() == Role.LET || op.role() == Role.LET_IN_ORDER;
  }

  private static boolean runsOnce(Code parent, Code child) {
    Op op = parent.op();
    return op.slot(parent.children().indexOf(child)).timing() == Slot.Timing.STRICT
        || op.isLink()
        || isLet(op)
        || op.role().isConditional();
  }

  private boolean isFree(String name) {
    return parameters.stream().noneMatch(it -> it.name().equals(name))
        && body.allTokens().stream()
            .noneMatch(it -> it instanceof Token.Word && it.text().equals(name));
  }

  /** Whether its name stands in text that must stay as it is. */
  private boolean isShown(Variable variable) {
    List<Code> texts = new ArrayList<>();
    body.forEach(
        part -> texts.addAll(part.op().kind() == Op.Kind.OPAQUE ? List.of(part) : List.of()));
    return texts.stream().anyMatch(it -> count(it, variable) > 0);
  }

  private Code without(Code code, Code let, int value, Position position) {
    if (!code.equals(let)) {
      return code.map(
          i ->
              without(
                  code.child(i),
                  let,
                  value,
                  code.isReplacement() ? position : StatementChains.position(code, i)));
    }
    return let.binders().size() > 1
        ? Unbinding.of(let, value, value)
        : StatementChains.inPlaceOfCall(builder, let.lastChild(), position);
  }

  private static Code substituted(Code code, Variable old, Variable other) {
    return code.renaming(it -> it.equals(old) ? other : it)
        .map(i -> substituted(code.child(i), old, other));
  }
}
