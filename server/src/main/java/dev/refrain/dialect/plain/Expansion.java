package dev.refrain.dialect.plain;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.syntax.Node;
import dev.refrain.text.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Expands templates as text, to check an edit by what the language itself would do. An outer call
 * is replaced first, whole atoms are substituted, and a body's items are spliced into the list
 * around.
 *
 * <pre>
 * (deftemplate twice (key) $key $key)
 * (macro (t! twice a) b)                 (macro a a b)
 * </pre>
 */
final class Expansion {
  private static final int MAX_STEPS = 2_000_000;

  private final PlainLanguage language;
  private final Templates templates;
  private final List<String> tokens = new ArrayList<>();
  private int steps;
  private boolean undecided;

  private Expansion(PlainLowering lowering) {
    language = lowering.language();
    templates = new Templates(lowering);
  }

  /** Empty if a call has the wrong arguments, or if it takes too long. */
  static Optional<List<String>> of(List<Node> forms, PlainLowering lowering) {
    Expansion expansion = new Expansion(lowering);
    forms.forEach(expansion::form);
    return expansion.undecided ? Optional.empty() : Optional.of(expansion.tokens);
  }

  /**
   * A definition's own parameters are numbered, so that nothing that is expanded in it can be one.
   */
  private void form(Node form) {
    Fit definition = language.definers.fit(form);
    if (definition == null) {
      expand(form, 0);
      return;
    }
    Map<String, Node> numbered = new HashMap<>();
    for (Node parameter : definition.all(Placeholder.PARAMETER)) {
      numbered.putIfAbsent(
          language.sigil + parameter.text(), parameter.withText(" " + numbered.size()));
    }
    for (Fit.Step step : definition.steps()) {
      if (step.is(Placeholder.BODY)) {
        expand(substitute(step.node(), numbered), 0);
      } else if (!step.is(Placeholder.PARAMETER)) {
        tokens.add(
            step.item() instanceof Stencil.Bracket ? step.node().text() : step.node().flat());
      }
    }
  }

  private void expand(Node node, int depth) {
    undecided |= ++steps > MAX_STEPS || depth > Limits.MAX_NESTING;
    Fit call = undecided ? null : templates.call(node);
    if (call != null && templates.canExpand(call)) {
      Fit definition = requireNonNull(templates.definition(call));
      Map<String, Node> arguments = arguments(call, definition);
      definition
          .all(Placeholder.BODY)
          .forEach(item -> expand(substitute(item, arguments), depth + 1));
    } else if (call != null
        || node.isLeaf()
        || language.isUnread(node.head())
        || language.startsCall(node.head())) {
      asWritten(node);
    } else if (!undecided) {
      tokens.add(node.text());
      node.children().forEach(child -> expand(child, depth + 1));
      tokens.add(node.closer());
    }
  }

  private void asWritten(Node node) {
    undecided |= ++steps > MAX_STEPS;
    if (!undecided) {
      tokens.add(node.text());
      node.children().forEach(this::asWritten);
      tokens.add(node.closer());
    }
  }

  private Map<String, Node> arguments(Fit call, Fit definition) {
    List<String> parameters =
        definition.all(Placeholder.PARAMETER).stream().map(Node::text).toList();
    List<String> named =
        call.steps().stream()
            .filter(step -> step.is(Placeholder.PARAMETER))
            .map(step -> ((Stencil.Hole) step.item()).stem(step.node()))
            .toList();
    List<Node> given = call.all(Placeholder.ARGUMENT);
    undecided |=
        given.size() != parameters.size() || !(named.isEmpty() || named.containsAll(parameters));
    Map<String, Node> arguments = new HashMap<>();
    for (int i = 0; i < given.size() && !undecided; i++) {
      arguments.put(language.sigil + (named.isEmpty() ? parameters : named).get(i), given.get(i));
    }
    return arguments;
  }

  private Node substitute(Node node, Map<String, Node> arguments) {
    steps++;
    if (node.isLeaf()) {
      return node.isAtom() ? arguments.getOrDefault(node.text(), node) : node;
    }
    return node.withChildren(
        node.children().stream().map(it -> substitute(it, arguments)).toList());
  }
}
