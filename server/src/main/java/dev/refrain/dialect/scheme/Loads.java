package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Outline.Load;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds every way in which a file loads or includes another. */
final class Loads {

  private final List<Load> loads = new ArrayList<>();
  private int position;
  private boolean last;
  private boolean amongLocals;

  /** Whether {@code require} takes the names of files. Elsewhere it has a catalogue of features. */
  private final boolean requires;

  private Loads(boolean requires) {
    this.requires = requires;
  }

  /** In text order. Those outside the file's first module come last, and are not certain. */
  static List<Load> in(SyntaxTree file) {
    boolean requires = Implementation.of(file) == Implementation.CHICKEN;
    // Reading forms and evaluating them is loading by hand.
    boolean byHand =
        file.words().containsKey("read")
            && Stream.of("eval", "primitive-eval").anyMatch(file.words()::containsKey);
    if (file.words().keySet().stream().noneMatch(Loads::isLoader) && !requires && !byHand) {
      return List.of();
    }
    Loads found = new Loads(requires);
    List<Node> members = Modules.members(file);
    int code = 0;
    for (int i = 0; i < members.size(); i++) {
      Node member = members.get(i);
      // Declarations run no code, so a load that only they precede comes first.
      found.position = code == 0 ? 0 : i;
      found.last = members.subList(i, members.size()).stream().noneMatch(Loads::isCode);
      found.amongLocals = exposesLocals(member);
      found.visit(member, true);
      code += isCode(member) ? 1 : 0;
    }
    found.position = members.size();
    found.amongLocals = false;
    Set<Node> first = Set.copyOf(Modules.firstNamespace(file));
    file.data().stream()
        .filter(form -> !first.contains(form))
        .forEach(form -> found.visit(form, false));
    if (byHand) {
      found.add(null, false);
    }
    return List.copyOf(found.loads);
  }

  /** Whether a form shows its local variables to other code: an included file, or an evaluator. */
  static boolean exposesLocals(Node form) {
    return opensScope(form, false);
  }

  private static boolean opensScope(Node node, boolean amongLocals) {
    if (amongLocals && !node.isList()) {
      return false;
    }
    if (amongLocals
        && (node.size() == 1
            ? node.head().equals("the-environment")
            : SCHEME.has("includers", node.head()) && node.child(1).isString())) {
      return true;
    }
    boolean binds = amongLocals || Modules.isScoping(node.head()) || SchemeDefiners.isDefine(node);
    for (int i = 0; i < node.size(); i++) {
      if (opensScope(node.child(i), binds)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCode(Node member) {
    return !Modules.isDeclaration(member) && !SCHEME.has("includers", member.head());
  }

  private static boolean isLoader(String name) {
    return SCHEME.has("includers", name) || SCHEME.has("loaders", name);
  }

  private void visit(Node node, boolean certain) {
    String head = node.head();
    if (node.isAtom() && isLoader(node.text()) && !node.text().endsWith("visit")) {
      // Passed as a value, as in (for-each load files).
      add(null, false);
    } else if (node.size() > 1 && isLoader(head)) {
      operands(node, certain);
    } else if (requires && head.equals("require")) {
      node.from(1)
          .forEach(
              name ->
                  add(name.text().equals("'") ? name.child(0).text() : literalTail(name), false));
    } else if (!node.text().equals("'") && !Modules.isDeclaration(node)) {
      boolean defines = SchemeAtoms.soundsDefining(head) && node.size() > 1;
      node.from(defines ? 2 : 0).forEach(inner -> visit(inner, false));
    }
  }

  private void operands(Node form, boolean certain) {
    List<Node> names =
        SCHEME.has("includers", form.head()) ? form.from(1) : List.of(fileOperand(form));
    for (Node name : names) {
      String tail = literalTail(name);
      if (tail != null || !form.head().endsWith("visit")) {
        add(tail, certain && form.size() - 1 == names.size() && name.isLeaf());
      }
    }
    form.from(1).forEach(inner -> visit(inner, false));
  }

  private static Node fileOperand(Node form) {
    return form.child(form.head().equals("load-in-vicinity") ? form.size() - 1 : 1);
  }

  /** The file's name if it is a string, or if a string that holds all of its base name ends it. */
  static @Nullable String literalTail(Node name) {
    if (name.isString()) {
      return name.text().length() > 2 ? name.text().substring(1, name.text().length() - 1) : null;
    }
    String tail = name.size() > 2 ? literalTail(name.child(name.size() - 1)) : null;
    return tail != null && (tail.contains("/") || name.head().equals("in-vicinity")) ? tail : null;
  }

  private void add(@Nullable String file, boolean certain) {
    loads.add(new Load(file, position, last, certain, amongLocals));
  }
}
