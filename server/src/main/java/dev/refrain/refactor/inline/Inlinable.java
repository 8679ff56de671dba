package dev.refrain.refactor.inline;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Editable;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Portability;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Decides whether a definition may take the place of its uses. */
final class Inlinable {
  private Inlinable() {}

  /**
   * Refuses unless a definition can be inlined at some of its uses.
   *
   * @param occurrences all of its name's
   */
  static void require(
      Program program, Global global, List<Occurrence> occurrences, List<Occurrence> uses) {
    String name = "'" + global.name() + "'";
    Expr value = global.definition().value();
    if (Editable.hasError(global.entry())) {
      throw new Refusal("the definition of " + name + " has an error");
    }
    if (value == null || program.lowering(global.entry()).isKeyword(global.name())) {
      throw new Refusal("the definition of " + name + " cannot be seen into");
    }
    if (occurrences.stream().filter(it -> it.role() == Occurrence.Role.DECLARATION).count() > 1) {
      throw new Refusal(name + " is defined more than once");
    }
    if (Nodes.leaves(global.entry(), value.span()).stream()
        .anyMatch(leaf -> !program.lowering(global.entry()).namesHiddenIn(leaf.text()).isEmpty())) {
      throw new Refusal(
          name
              + (program.dialect().hidesNamesInWords()
                  ? " uses a name inside a string or another name"
                  : " uses a macro that is not hygienic"));
    }
    if (occurrences.stream()
        .anyMatch(it -> it.entry().equals(global.entry()) && value.span().contains(it.span()))) {
      throw new Refusal(name + " is recursive");
    }
    if (!program.dialect().hasStaticDefinitions()) {
      requireMacrosAt(program, uses, global);
      requireSameNamesAt(program, uses, global, value);
    }
    uses.stream()
        .filter(it -> it.role() == Occurrence.Role.CALL || it.role() == Occurrence.Role.USE)
        .findFirst()
        .ifPresent(Inlinable::requireUnassigned);
    if (global.definition().function() == null) {
      requireRepeatable(program, global.name(), value.term());
    } else if (program.dialect().can(Effect.ALLOCATES)
        && uses.stream().anyMatch(use -> use.role() == Occurrence.Role.USE)) {
      throw notTheOriginal(global.name());
    }
  }

  /** A macro is not there for the code above its definition, nor surely in another file. */
  private static void requireMacrosAt(Program program, List<Occurrence> uses, Global global) {
    List<Occurrence> elsewhere =
        uses.stream()
            .filter(use -> use.role() != Occurrence.Role.DECLARATION && !follows(use, global))
            .toList();
    for (Global macro : elsewhere.isEmpty() ? List.<Global>of() : macrosUsedBy(program, global)) {
      for (Occurrence use : elsewhere) {
        if (!follows(use, macro)) {
          throw new Refusal(
              "'%s' uses '%s', which may not be defined yet at %s"
                  .formatted(global.name(), macro.name(), use.place()));
        }
      }
    }
  }

  /** In another file, each of the body's global names must mean what it does at home. */
  private static void requireSameNamesAt(
      Program program, List<Occurrence> uses, Global global, Expr value) {
    List<String> words = Portability.globalWords(program, global.entry(), value, List.of());
    for (Occurrence use : uses) {
      Optional<String> word =
          use.role() == Occurrence.Role.DECLARATION
              ? Optional.empty()
              : Portability.notYetKnown(
                  program, words, use.location().path(), use.entry().placed().offset());
      if (word.isPresent()) {
        throw new Refusal(
            "'%s' uses '%s', which is not defined yet at %s"
                .formatted(global.name(), word.get(), use.place()));
      }
    }
    for (Path file : uses.stream().map(use -> use.location().path()).distinct().toList()) {
      Portability.obstacle(program, global.entry(), value, file)
          .ifPresent(
              reason -> {
                throw new Refusal(
                    "'"
                        + global.name()
                        + "' cannot move to "
                        + file.getFileName()
                        + ", as "
                        + reason);
              });
    }
  }

  private static boolean follows(Occurrence use, Global global) {
    return use.location().path().equals(global.location().path())
        && use.location().span().start() > global.location().span().start();
  }

  /** Those in its own text, and in the definitions that may be inlined along with it. */
  private static List<Global> macrosUsedBy(Program program, Global global) {
    return program.references().closure(List.of(global)).stream()
        .filter(it -> program.graph().isExpanded(it.symbol()))
        .toList();
  }

  static void requireUnassigned(Occurrence use) {
    if (!Nodes.expression(use.entry(), use.span()).op().effect().atMost(Effect.PURE)) {
      throw new Refusal("'" + use.name() + "' may be assigned another value");
    }
  }

  /** Refuses unless evaluating a name's value again, later, is as good as using the name. */
  static void requireRepeatable(Program program, String name, Term value) {
    if (!value.effect().atMost(Effect.PURE)) {
      throw new Refusal(
          "evaluating '" + name + "' again could give another value, or have an effect");
    }
    if (value.contains(part -> hasIdentity(program, part.op()))) {
      throw notTheOriginal(name);
    }
  }

  static Refusal notTheOriginal(String name) {
    return new Refusal("a copy of '" + name + "' could be told from the original");
  }

  /** Whether {@code eq?} could tell apart what two copies of an operator make. */
  static boolean hasIdentity(Program program, Op op) {
    boolean object =
        op.role() == Role.STRING
            || op.role() == Role.QUOTED_DATA
            || (op.kind() == Op.Kind.FORM && op.effect() == Effect.VALUE);
    return object && program.dialect().can(Effect.ALLOCATES);
  }

  /** Whether a list that starts with an operator reads as a call, and not as a form or as data. */
  static boolean canHeadCall(Page page, Op op) {
    if (op.kind() != Op.Kind.ATOM || page.dialect().substitutes()) {
      return true;
    }
    Code call = Sketch.call(Slot.STRICT, Code.atom(op.name()), List.of());
    String text = Printer.flat(call.allTokens());
    Node datum = SyntaxTree.parse(text, page.lexicon()).data().get(0);
    return page.lowering().lower(datum).expr().op().kind() == Op.Kind.CALL;
  }
}
