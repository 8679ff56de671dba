package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what a macro does with its operands, if its body is one template: by reading that as
 * code, with a name in the place of each comma. Nothing is expanded or run.
 */
final class MacroTemplate {
  /** Keeps a parameter apart from whatever the template spells. */
  private static final String MARK = "parameter ";

  private final Names names;
  private final Map<String, Integer> evaluated = new HashMap<>();
  private final Set<String> outsideStatements = new HashSet<>();
  private boolean understood = true;

  private MacroTemplate(Names names) {
    this.names = names;
  }

  /** Null unless the body is a template, inside no more than bindings of temporary names. */
  static @Nullable MacroTemplate of(List<Node> body, Names names) {
    Node last = body.size() == 1 ? body.get(0) : null;
    while (last != null && last.size() == 3 && last.head().matches("let\\*?|.*gensyms")) {
      last = last.child(2);
    }
    if (last == null
        || !last.isPrefix("`")
        || last.any(it -> Trees.isUnquote(it) && !it.child(0).isAtom())
        || last.child(0).any(it -> it.isPrefix("`"))) {
      return null;
    }
    MacroTemplate template = new MacroTemplate(names);
    template.expression(filled(last.child(0)), false);
    return template;
  }

  private static Node filled(Node node) {
    if (Trees.isUnquote(node)) {
      return node.child(0).withText(MARK + node.child(0).text());
    }
    return node.isLeaf()
        ? node
        : node.withChildren(node.children().stream().map(MacroTemplate::filled).toList());
  }

  /** Whether every form in the template is known, so that a use does the same anywhere. */
  boolean isUnderstood() {
    return understood;
  }

  /** How often a parameter stands where an expression belongs. */
  int evaluations(String parameter) {
    return evaluated.getOrDefault(MARK + parameter, 0);
  }

  /** Whether a parameter stands only at the end of statements. */
  boolean endsStatements(String parameter) {
    return !outsideStatements.contains(MARK + parameter);
  }

  private void expression(Node node, boolean endsStatements) {
    if (node.isLeaf()) {
      evaluated.merge(node.text(), 1, Integer::sum);
      if (!endsStatements) {
        outsideStatements.add(node.text());
      }
      return;
    }
    Use use = node.head().startsWith(MARK) ? null : names.use(node);
    if (use instanceof Use.Call call && call.guess() == null) {
      node.from(1).forEach(operand -> expression(operand, false));
    } else if (use instanceof Reading reading && reading.role() != Role.DEFINITION) {
      parts(reading);
    } else {
      understood &= use instanceof Use.Constant;
    }
  }

  private void parts(Reading reading) {
    for (Part part : reading.parts()) {
      if (part instanceof Part.Clause clause) {
        parts(clause.reading());
      } else if (part instanceof Part.Operand operand) {
        List<Node> nodes = operand.nodes();
        switch (operand.kind()) {
          case EXPRESSION, VALUE -> expression(operand.node(), false);
          case SEQUENCE ->
              nodes.forEach(it -> expression(it, it.equals(nodes.get(nodes.size() - 1))));
          case FOREIGN -> understood = false;
          default -> {}
        }
      }
    }
  }
}
