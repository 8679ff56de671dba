package dev.refrain.rewrite;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Token;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Expr;
import dev.refrain.rewrite.Alignment.Kind;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.TemplateReader;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the code of a rewritten term from the code that it is aligned with. An argument moves with
 * its comments and its layout. A comment in the shared part stays at the site, in front of the
 * call, unless the function has it.
 */
public final class TermWriter {
  private static final List<String> PLAIN_NAMES = List.of("x", "y", "z", "u", "v", "w");

  private final Page page;
  private final @Nullable CodeReader reader;
  private final Map<Abstraction, Callee> callees;
  private final List<Variable> parameters;
  private final List<Variable> scope = new ArrayList<>();
  private final Set<Token.Comment> inFunctions = new HashSet<>();

  /**
   * Writes for a page what was read by a reader, if anything was.
   *
   * @param parameters for each hole that is passed, the variable that stands there
   */
  public TermWriter(
      Page page,
      @Nullable CodeReader reader,
      Map<Abstraction, Callee> callees,
      List<Variable> parameters) {
    this.page = page;
    this.reader = reader;
    this.callees = callees;
    this.parameters = parameters;
  }

  public Code write(Alignment part) {
    Expr source = part.source;
    if (source == null) {
      return replacement(part);
    }
    CodeReader written = requireNonNull(reader);
    if (part.kind == Kind.UNCHANGED) {
      return written.read(source, scope);
    }
    if (part.kind == Kind.KEPT) {
      return part.op().isLink() && staysBehind(part.children.get(1).term)
          ? write(part.children.get(0))
          : written.around(source, scope, i -> write(part.children.get(i)));
    }
    Alignment rest = part.rest();
    Code code = part.kind == Kind.CALL ? call(part) : replacement(part);
    if (part.kind == Kind.CALL && callee(part).has(part.sharedComments(written))) {
      inFunctions.addAll(part.sharedComments(written));
    }
    if (part.replacesSomeOperands()) {
      // The list around is written anew, and looks after all its comments.
      return code.inPlaceOf(part.replaced(), List.of());
    }
    Code replaced = written.replace(part.replaced(), code, inFunctions::contains);
    return rest == null || staysBehind(rest.term)
        ? replaced
        : written.around(part.lastLink(), scope, i -> i == 0 ? replaced : write(rest));
  }

  /** Whether a term is the hole that a run ends in. */
  private boolean staysBehind(Term rest) {
    return rest.op().isParameter() && rest.op().index() >= parameters.size();
  }

  private Code replacement(Alignment part) {
    if (part.kind == Kind.LIFTED) {
      return write(part.children.get(0));
    }
    Op op = part.op();
    CodeBuilder builder = page.builder();
    return switch (op.kind()) {
      case ATOM -> Code.atom(op.name());
      case VARIABLE -> Code.use(scope.get(scope.size() - 1 - op.index()));
      case PARAMETER -> Code.use(parameters.get(op.index()));
      case DEFERRED_PARAMETER ->
          builder.apply(Code.use(parameters.get(op.index())), children(part, List.of()));
      case CALL -> {
        List<Code> all = children(part, List.of());
        yield op.name().isEmpty()
            ? builder.apply(all.get(0), all.subList(1, all.size()))
            : TemplateReader.code(page, op, all, List.of());
      }
      case LEARNED -> followedByRest(part, call(part));
      case FORM, PART, OPAQUE -> {
        if (op.isLink()) {
          yield followedBy(write(part.child(0)), part.child(1));
        }
        int binders = op.kind() == Op.Kind.OPAQUE ? 0 : Template.binders(op.name());
        List<Variable> bound = newVariables(binders);
        yield TemplateReader.code(page, op, children(part, bound), bound);
      }
    };
  }

  private Code followedByRest(Alignment call, Code code) {
    return call.op().abstraction().isRun()
        ? followedBy(code, call.child(call.term.arity() - 1))
        : code;
  }

  private Code followedBy(Code statement, Alignment rest) {
    return staysBehind(rest.term) || rest.term.atoms() == 0
        ? statement
        : new Sketch()
            .child(Slot.STRICT, statement)
            .lineBreak()
            .child(Slot.GUARDED, write(rest))
            .part();
  }

  private List<Code> children(Alignment part, List<Variable> bound) {
    List<Code> children = new ArrayList<>();
    for (int i = 0; i < part.term.arity(); i++) {
      Alignment child = part.child(i);
      children.add(under(bound.subList(0, part.op().slot(i).binds()), () -> write(child)));
    }
    return children;
  }

  private Code call(Alignment call) {
    Callee callee = callee(call);
    if (callee.constant()) {
      return Code.atom(callee.nameOn(page));
    }
    if (call.op().isPassedFunction()) {
      return page.builder().reference(Code.atom(callee.nameOn(page)));
    }
    List<Code> arguments = new ArrayList<>();
    for (int hole : callee.holes()) {
      Alignment argument = call.child(hole);
      Parameter parameter = call.op().abstraction().parameters().get(hole);
      List<Variable> bound =
          reader != null && argument.binders.size() == parameter.depth()
              ? reader.variables(argument.binders)
              : newVariables(parameter.depth());
      arguments.add(under(bound, () -> argument(argument, parameter)));
    }
    return page.builder().call(callee.nameOn(page), callee.parameters(), arguments);
  }

  private Code argument(Alignment argument, Parameter parameter) {
    if (parameter.passing() != Parameter.Passing.DEFERRED) {
      return write(argument);
    }
    if (Eta.isFunctionAlready(argument.term, parameter)) {
      return argument.op().isParameter()
          ? Code.use(parameters.get(argument.op().index()))
          : page.builder().reference(write(argument.child(0)));
    }
    List<Variable> passed = new ArrayList<>();
    for (long left = parameter.variables(); left != 0; left &= left - 1) {
      passed.add(0, scope.get(scope.size() - 1 - Long.numberOfTrailingZeros(left)));
    }
    return page.builder().function(passed, write(argument));
  }

  private Code under(List<Variable> bound, Supplier<Code> code) {
    scope.addAll(bound);
    Code made = code.get();
    scope.subList(scope.size() - bound.size(), scope.size()).clear();
    return made;
  }

  /** Variables that nobody has named. Should one capture a name, its spelling will change. */
  private List<Variable> newVariables(int count) {
    int plain = PLAIN_NAMES.size();
    return Stream.iterate(0, i -> i + 1)
        .map(i -> PLAIN_NAMES.get(i % plain) + (i < plain ? "" : String.valueOf(i / plain + 1)))
        .filter(name -> scope.stream().noneMatch(it -> it.name().equals(name)))
        .filter(name -> parameters.stream().noneMatch(it -> it.name().equals(name)))
        .limit(count)
        .map(Variable::new)
        .toList();
  }

  private Callee callee(Alignment call) {
    return requireNonNull(callees.get(call.op().abstraction()));
  }
}
