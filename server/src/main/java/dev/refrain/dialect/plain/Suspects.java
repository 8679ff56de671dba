package dev.refrain.dialect.plain;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Primitives;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spots the lists that look like a definition, a binding or an assignment of a kind that the
 * language's file does not declare. To take one for a call could destroy the program:
 *
 * <pre>
 * (shape door [w] (rect w 210))     w heads a list, and is then used as a variable
 * (let x 1 (+ x x))                 let is a word that other languages bind with
 * </pre>
 */
final class Suspects {
  private final PlainLowering lowering;
  private final DialectFile file;
  private final Node form;

  /** The atoms of the form that stand anywhere but at the head of a list. */
  private final Set<String> operands = new HashSet<>();

  /**
   * The names that a form which is not read may make locals of the whole function, each with its
   * head.
   */
  private final Map<String, String> unreadNames = new HashMap<>();

  Suspects(PlainLowering lowering, Node form) {
    this.lowering = lowering;
    this.form = form;
    file = lowering.language().file;
    form.forEach(node -> operandsOf(node).forEach(it -> operands.add(it.text())));
    if (lowering.language().effects) {
      form.children().forEach(part -> part.forEach(this::noteUnreadNames));
    }
  }

  private void noteUnreadNames(Node list) {
    String head = list.head();
    if (lowering.language().isUnread(head)
        || (file.lists(Key.SUSPECT, head) && !lowering.isKeyword(head) && isUnknown(head))) {
      list.forEach(
          node -> operandsOf(node).forEach(it -> unreadNames.putIfAbsent(it.text(), head)));
    }
  }

  /** Why a name is not taken for a global, like the x after {@code (setv x 1)}; null if it is. */
  @Nullable Obstacle doubtAboutGlobal(String name) {
    String head = unreadNames.get(name);
    return head == null || lowering.isKeyword(name) || Primitives.isListed(file, name)
        ? null
        : new Obstacle(name, "may be a local that '" + head + "' makes");
  }

  private static List<Node> operandsOf(Node node) {
    return node.isList() && node.size() > 0 ? node.from(1) : node.children();
  }

  private boolean isUnknown(String head) {
    return !Primitives.isListed(file, head) && !lowering.isDefined(head);
  }

  /** Why a list is not taken for a call; null if it is. */
  @Nullable Obstacle doubt(Node list, Names names) {
    if (list.size() < 2 || !isUnknown(list.head())) {
      return null;
    }
    Node first = list.child(1);
    boolean named =
        file.lists(Key.SUSPECT, list.head())
            && !(first.isLeaf() && !names.semantics().isName(first));
    boolean binds = list.equals(form) && hasHeader(list, names);
    for (int i = 1; !named && !binds && i < list.size() - 1; i++) {
      List<Node> later = list.from(i + 1);
      binds = binders(list.child(i)).anyMatch(it -> isFree(it, names) && isUsedIn(later, it));
    }
    return named || binds
        ? new Obstacle(
            list.head(),
            "looks like a special form that the language does not declare",
            Obstacle.Remedy.DECLARE)
        : null;
  }

  /** Where the names of a list of parameters or of bindings would stand. */
  private static Stream<Node> binders(Node operand) {
    if (operand.isLeaf() || operand.size() == 0) {
      return Stream.empty();
    }
    Stream<Node> firsts =
        operand.child(0).isLeaf() && operand.isList()
            ? Stream.of(operand.child(0))
            : operand.children().stream();
    return firsts.map(it -> it.size() > 0 ? it.child(0) : it);
  }

  /** As in {@code (shape (door w) (rect w 210))}. */
  private boolean hasHeader(Node list, Names names) {
    Node header = list.child(1);
    return list.size() > 2
        && header.size() > 1
        && header.children().stream().allMatch(it -> isFree(it, names))
        && header.from(1).stream().allMatch(it -> isUsedIn(list.from(2), it));
  }

  private boolean isFree(Node word, Names names) {
    return names.semantics().isName(word)
        && !lowering.isKeyword(word.text())
        && isUnknown(word.text());
  }

  private boolean isUsedIn(List<Node> code, Node name) {
    String use = lowering.language().sigil + name.text();
    return operands.contains(use)
        && code.stream()
            .anyMatch(
                it ->
                    it.isAtom(use)
                        || it.any(
                            node ->
                                operandsOf(node).stream()
                                    .anyMatch(operand -> operand.isAtom(use))));
  }

  /** Whether the top-level form may give a value a name, as {@code (const width 90)} does. */
  boolean mayName(Node list, Meaning head) {
    return head instanceof Meaning.Value
        && list.size() > 2
        && lowering.order().naming().contains(list.head())
        && isUnknown(list.head());
  }
}
