package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.macros.Unreadable;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A macro that is defined by rules. Its expansions are made of the very nodes of the use, so that
 * each can be followed to where it ends up.
 *
 * @param home the names as its definition sees them
 */
record SyntaxRules(Names home, String ellipsis, List<Node> literals, List<Rule> rules) {
  record Rule(Node pattern, Node template) {}

  /** What a pattern variable stands for: a node, or under an ellipsis one of these for each. */
  record Match(int depth, @Nullable Node node, List<Match> each) {}

  static SyntaxRules of(List<Node> definitions, Names home) {
    Node form = definitions.size() == 1 ? definitions.get(0) : null;
    String definer = form == null || form.size() < 3 ? "" : home.row(form.head());
    // Where this one is not built in, it is defined to mean the same.
    if (form != null
        && form.head().equals("define-syntax-rule")
        && form.size() > 2
        && form.child(1).size() > 0) {
      Rule rule = new Rule(form.child(1), form.child(form.size() - 1));
      return new SyntaxRules(home, "...", List.of(), List.of(rule));
    }
    if (form == null
        || !definer.equals("define-syntax")
        || form.child(2).size() < 3
        || !home.row(form.child(2).head()).equals("syntax-rules")) {
      throw new Unreadable("is a macro that is not made of syntax rules alone");
    }
    Node spec = form.child(2);
    boolean custom = spec.child(1).isAtom();
    List<Rule> rules = new ArrayList<>();
    for (Node rule : spec.from(custom ? 3 : 2)) {
      if (rule.size() == 2 && rule.child(0).size() > 0) {
        rules.add(new Rule(rule.child(0), rule.child(1)));
      } else if (!rule.isString()) {
        throw new Unreadable("has a rule that is not understood");
      }
    }
    return new SyntaxRules(
        home, custom ? spec.child(1).text() : "...", spec.child(custom ? 2 : 1).children(), rules);
  }

  boolean isLiteral(Node name) {
    for (int i = 0; i < literals.size(); i++) {
      if (literals.get(i).isAtom(name.text())) {
        return true;
      }
    }
    return false;
  }

  boolean isEllipsis(List<Node> nodes, int at) {
    return at < nodes.size() && nodes.get(at).isAtom(ellipsis) && !isLiteral(nodes.get(at));
  }

  /** Expands a use by the first rule that matches, marking the names that the template brings. */
  Node expand(Node use, RuleMatcher matcher, UnaryOperator<Node> mark) {
    for (Rule rule : rules) {
      Map<String, Match> matches = new HashMap<>();
      if (matcher.all(rule.pattern.from(1), use, 1, matches)) {
        return fill(rule.template, matches, mark);
      }
    }
    throw new Unreadable("has no rule for this use");
  }

  private Node fill(Node template, Map<String, Match> matches, UnaryOperator<Node> mark) {
    if (template.isLeaf()) {
      Match match = matches.get(template.text());
      if (match == null) {
        return mark.apply(template);
      }
      if (match.node == null) {
        throw new Unreadable("has a template that lacks an ellipsis");
      }
      return match.node;
    }
    List<Node> parts = template.children();
    if (isEllipsis(parts, 0)) {
      throw new Unreadable("escapes an ellipsis");
    }
    List<Node> filled = new ArrayList<>();
    for (int i = 0; i < parts.size(); ) {
      Node part = parts.get(i++);
      int depth = 0;
      for (; isEllipsis(parts, i); i++) {
        depth++;
      }
      repeat(part, depth, matches, mark, filled);
    }
    int dot = filled.size() - 2;
    if (dot >= 0 && filled.get(dot).isAtom(".") && filled.get(dot + 1).isList()) {
      Node tail = filled.remove(dot + 1);
      filled.remove(dot);
      filled.addAll(tail.children());
    }
    return template.withChildren(filled);
  }

  private void repeat(
      Node template,
      int depth,
      Map<String, Match> matches,
      UnaryOperator<Node> mark,
      List<Node> out) {
    if (depth == 0) {
      out.add(fill(template, matches, mark));
      return;
    }
    Map<String, List<Match>> repeated = new HashMap<>();
    collectRepeated(template, depth - 1, matches, repeated);
    List<Integer> counts = repeated.values().stream().map(List::size).distinct().toList();
    if (counts.size() != 1) {
      throw new Unreadable("has an ellipsis that is not understood");
    }
    for (int i = 0; i < counts.get(0); i++) {
      Map<String, Match> turn = new HashMap<>(matches);
      for (Map.Entry<String, List<Match>> variable : repeated.entrySet()) {
        turn.put(variable.getKey(), variable.getValue().get(i));
      }
      repeat(template, depth - 1, turn, mark, out);
    }
  }

  /** The variables that are under more ellipses in the pattern than inside this template. */
  private void collectRepeated(
      Node template, int inner, Map<String, Match> matches, Map<String, List<Match>> repeated) {
    Match match = template.isAtom() ? matches.get(template.text()) : null;
    if (match != null && match.depth > inner) {
      repeated.put(template.text(), match.each);
    }
    for (int i = 0; i < template.size(); i++) {
      int more = 0;
      while (isEllipsis(template.children(), i + more + 1)) {
        more++;
      }
      collectRepeated(template.child(i), inner + more, matches, repeated);
    }
  }
}
