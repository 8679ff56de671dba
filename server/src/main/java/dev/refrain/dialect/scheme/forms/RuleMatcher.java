package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.macros.Operands;
import dev.refrain.dialect.macros.Unreadable;
import dev.refrain.dialect.scheme.forms.SyntaxRules.Match;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Matches a use against the patterns of a macro's rules. It notes all that a pattern looks at, even
 * one that fails, since an edit there might make another rule apply.
 */
final class RuleMatcher {
  /** The constants that have one spelling. */
  private static final Pattern PLAIN = Pattern.compile("0|[1-9]\\d*|#[tf]|#:.*|\"[^\\\\]*\"");

  private static final Map<String, String> PREFIXES =
      Map.of("'", "quote", "`", "quasiquote", ",", "unquote", ",@", "unquote-splicing");

  private final Node use;
  private final SyntaxRules macro;
  private final Names names;
  private final Operands operands;

  RuleMatcher(Node use, SyntaxRules macro, Names names, Operands operands) {
    this.use = use;
    this.macro = macro;
    this.names = names;
    this.operands = operands;
  }

  /** Matches the children of a list from an index on. */
  boolean all(List<Node> patterns, Node list, int from, Map<String, Match> matches) {
    List<Node> nodes = list.from(from);
    boolean dotted = isDotted(patterns);
    List<Node> elements = dotted ? patterns.subList(0, patterns.size() - 2) : patterns;
    int repeated = 0;
    while (repeated < elements.size() && !macro.isEllipsis(elements, repeated + 1)) {
      repeated++;
    }
    boolean repeats = repeated < elements.size();
    if (repeats && dotted) {
      throw new Unreadable("has a pattern that is not understood");
    }
    int after = repeats ? elements.size() - repeated - 2 : 0;
    int proper = isDotted(nodes) ? nodes.size() - 2 : nodes.size();
    // In (first rest ...) the first is one of any number too.
    boolean open = dotted || (repeats && after == 0);
    nodes.stream().limit(Math.max(0, open ? repeated - 1 : repeated)).forEach(operands::count);
    nodes.stream().skip(Math.max(0, nodes.size() - after)).forEach(operands::count);
    if (proper < repeated + after
        || (!dotted && (proper < nodes.size() || (!repeats && proper > repeated)))) {
      return false;
    }
    boolean fits = true;
    for (int i = 0; i < repeated; i++) {
      fits &= one(elements.get(i), nodes.get(i), matches);
    }
    for (int i = 1; i <= after; i++) {
      fits &= one(elements.get(elements.size() - i), nodes.get(proper - i), matches);
    }
    if (repeats) {
      fits &= each(elements.get(repeated), nodes.subList(repeated, proper - after), matches);
    } else if (dotted) {
      List<Node> rest = nodes.subList(repeated, nodes.size());
      Node tail = proper == repeated && rest.size() == 2 ? rest.get(1) : list.withChildren(rest);
      fits &= one(patterns.get(patterns.size() - 1), tail, matches);
    }
    return fits;
  }

  private static boolean isDotted(List<Node> nodes) {
    return nodes.size() >= 2 && nodes.get(nodes.size() - 2).isAtom(".");
  }

  private boolean each(Node pattern, List<Node> nodes, Map<String, Match> matches) {
    Map<String, Match> variables = new HashMap<>();
    declare(pattern, 1, variables);
    boolean fits = true;
    for (Node node : nodes) {
      Map<String, Match> turn = new HashMap<>();
      fits &= one(pattern, node, turn);
      variables.forEach((name, all) -> all.each().add(turn.get(name)));
    }
    matches.putAll(variables);
    return fits;
  }

  private void declare(Node written, int depth, Map<String, Match> variables) {
    Node pattern = spelledOut(written);
    if (isVariable(pattern)) {
      variables.put(pattern.text(), new Match(depth, null, new ArrayList<>()));
    }
    for (int i = 0; i < pattern.size(); i++) {
      declare(
          pattern.child(i),
          depth + (macro.isEllipsis(pattern.children(), i + 1) ? 1 : 0),
          variables);
    }
  }

  private boolean isVariable(Node pattern) {
    return names.semantics().isName(pattern)
        && !pattern.isAtom("_")
        && !pattern.isAtom(macro.ellipsis())
        && !macro.isLiteral(pattern);
  }

  private boolean one(Node pattern, Node node, Map<String, Match> matches) {
    if (isVariable(pattern)) {
      matches.put(pattern.text(), new Match(0, node, List.of()));
      return true;
    }
    if (names.semantics().isName(pattern)) {
      return !macro.isLiteral(pattern) || isSameName(pattern, node);
    }
    operands.inspect(node);
    if (pattern.isLeaf() || node.isLeaf()) {
      return pattern.isLeaf() && node.isLeaf() && isSameConstant(pattern, node);
    }
    Node shape = spelledOut(pattern);
    Node list = spelledOut(node);
    return (shape.isList() ? list.isList() : shape.text().equals(list.text()))
        && all(shape.children(), list, 0, matches);
  }

  /** A prefix is short for a list of two. */
  private Node spelledOut(Node node) {
    if (node.kind() != Node.Kind.PREFIXED) {
      return node;
    }
    String word = PREFIXES.get(node.text());
    if (word == null) {
      throw new Unreadable("takes a template apart");
    }
    return use.withChildren(List.of(use.child(0).withText(word), node.child(0)));
  }

  private boolean isSameName(Node literal, Node node) {
    if (!names.semantics().isName(node)) {
      return false;
    }
    boolean spelledAlike = Names.spelling(node.text()).equals(literal.text());
    boolean local = names.isLocal(node.text()) || operands.isOuterLocal(node);
    boolean same =
        !local
            && names
                .meaning(node.text())
                .symbol()
                .equals(macro.home().meaning(literal.text()).symbol());
    if (spelledAlike && !same) {
      throw new Unreadable("has a literal that may mean something else here");
    }
    return same;
  }

  private boolean isSameConstant(Node pattern, Node node) {
    if (pattern.text().equals(node.text()) || names.semantics().isName(node)) {
      return pattern.text().equals(node.text());
    }
    if (!PLAIN.matcher(pattern.text()).matches() || !PLAIN.matcher(node.text()).matches()) {
      throw new Unreadable("compares constants that may be equal");
    }
    return false;
  }
}
