package dev.refrain.rewrite;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.egraph.Prover;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Parameter;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The check of an edit: parse the new text, inline the functions it calls, and compare with the
 * original, modulo the equations.
 */
public final class EditCheck {
  /** A form read back: its size, and what must hold for it to mean the same. */
  record Reading(int atoms, Prover.Claim claim) {}

  private final Program program;
  private final Path home;
  private final Set<String> functions;
  private final List<Rule> rules;
  private final Circularity circularity;
  private final Map<String, Inliner.Body> bodies = new HashMap<>();
  private final Inliner inliner = new Inliner(bodies);

  public EditCheck(Program program, Path home, Map<Abstraction, Callee> callees, List<Rule> rules) {
    this.program = program;
    this.home = home;
    functions = callees.values().stream().map(Callee::name).collect(Collectors.toSet());
    circularity = new Circularity(program, rules);
    Inliner plain = new Inliner(Map.of());
    this.rules =
        rules.stream()
            .map(
                rule ->
                    new Rule(rule.name(), plain.inline(rule.left()), plain.inline(rule.right())))
            .toList();
  }

  /** Reads a callee's definition. Returns its size, or nothing if it is not what it should be. */
  public @Nullable Integer define(String text, Abstraction abstraction, Callee callee) {
    Item item = lower(parse(text), home);
    if (item == null || item.definitions().size() != 1) {
      return null;
    }
    return define(item.definitions().get(0), abstraction, callee)
        ? item.expr().term().atoms()
        : null;
  }

  public boolean define(Definition definition, Abstraction abstraction, Callee callee) {
    Expr function = definition.function();
    Expr body = callee.constant() && function != null ? function : definition.value();
    if (body == null || !definition.name().text().equals(callee.name())) {
      return false;
    }
    List<Boolean> deferred =
        callee.holes().stream()
            .map(hole -> abstraction.parameters().get(hole).passing() == Parameter.Passing.DEFERRED)
            .toList();
    bodies.put(callee.name(), new Inliner.Body(body.term(), deferred, callee.constant()));
    return true;
  }

  /** Reads a form's new text. Returns nothing if it does not parse, or lost a comment. */
  @Nullable Reading read(Entry original, String text) {
    SyntaxTree tree = parse(text);
    Item item = lower(tree, original.source().path());
    List<String> comments =
        tree.forms().stream().flatMap(placed -> comments(placed.form()).stream()).sorted().toList();
    if (item == null || !comments.equals(comments(original.form()))) {
      return null;
    }
    Term before = inliner.inline(original.expr().term());
    Term after = inliner.inline(item.expr().term());
    if (!before.equals(after) && circularity.threatens(original, before, after)) {
      return null;
    }
    return new Reading(item.expr().term().atoms(), new Prover.Claim(before, after));
  }

  /** The claim that one site's call may replace what it did. */
  Prover.Claim claim(FormWriter.Call call) {
    return new Prover.Claim(
        inliner.inline(call.before()), inliner.inline(Abstraction.inline(call.after())));
  }

  /** All that the verdict on a form depends on, beside the form and the callees. */
  public Object premises() {
    return List.of(
        rules,
        program.graph().fileSet(home).files().stream().map(program::lowering).toList(),
        circularity.premises());
  }

  public Prover prover(Cancellation cancellation) {
    return new Prover(rules, cancellation);
  }

  private SyntaxTree parse(String text) {
    return SyntaxTree.parse(text, program.dialect().lexicon());
  }

  /** Null unless the text is one form without a problem. */
  private @Nullable Item lower(SyntaxTree tree, Path file) {
    Lowering lowering = program.lowering(file).declaring(functions);
    List<Node> data = tree.data();
    Item item = data.size() == 1 && tree.problems().isEmpty() ? lowering.lower(data.get(0)) : null;
    return item != null && item.problems().isEmpty() ? item : null;
  }

  private static List<String> comments(Form form) {
    return form.comments().stream().map(comment -> comment.of(form.text())).sorted().toList();
  }
}
