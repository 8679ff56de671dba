package dev.refrain.dialect.forms;

import dev.refrain.syntax.Node;
import java.util.List;

/** Tells which statements of a body may bring definitions into it. */
public final class Statements {
  private Statements() {}

  /** Whether a statement is a definition, holds one for its body, or has the looks of one. */
  public static boolean isDefinition(Node form, Names names) {
    if (!names.hasGlobalHead(form) || names.isCallable(form.head())) {
      return false;
    }
    return names.mayDefine(form)
        || names.semantics().maySplice(form, names)
        || names.semantics().spliced(form, names).stream().anyMatch(it -> isDefinition(it, names));
  }

  /** The statement itself if it may be any macro's use, or those that a block splices in. */
  public static List<Node> unreadUses(Node form, Names names) {
    if (!names.semantics().traits().definesInBodies()) {
      return names.semantics().maySplice(form, names) ? List.of(form) : List.of();
    }
    if (!names.hasGlobalHead(form) || names.isCallable(form.head())) {
      return List.of();
    }
    List<Node> spliced = names.semantics().spliced(form, names);
    if (!spliced.isEmpty()) {
      return spliced.stream().flatMap(inner -> unreadUses(inner, names).stream()).toList();
    }
    boolean inTable = names.semantics().table().keywords().contains(names.row(form.head()));
    return inTable || !(names.use(form) instanceof Use.Opaque) ? List.of() : List.of(form);
  }

  /** The name in {@code name}, {@code (name …)} or {@code ((name …) …)}. */
  public static Node definedName(Node target) {
    return target.isList() && target.size() > 0 ? definedName(target.child(0)) : target;
  }
}
