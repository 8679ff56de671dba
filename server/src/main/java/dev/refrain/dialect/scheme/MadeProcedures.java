package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The procedures that come with a class, a condition, or a record in a syntax other than R7RS's.
 */
final class MadeProcedures {
  private final Map<String, Effect> procedures = new LinkedHashMap<>();

  private MadeProcedures() {}

  /** Each with what calling it does. None for any other form. */
  static Map<String, Effect> of(Node form) {
    MadeProcedures made = new MadeProcedures();
    switch (form.size() > 1 ? form.head() : "") {
      case "define-class" -> form.from(2).forEach(made::addSlot);
      case "define-record-type", "define-immutable-record-type" -> made.addRecord(form);
      case "define-condition-type" -> made.addCondition(form);
      default -> {}
    }
    made.procedures.keySet().removeIf(name -> !SchemeAtoms.isName(name));
    return made.procedures;
  }

  private void addSlot(Node slot) {
    for (int i = 1; i + 1 < slot.size(); i += 2) {
      if (slot.child(i).text().matches("#?:(getter|setter|accessor)")
          && slot.child(i + 1).isAtom()) {
        procedures.put(slot.child(i + 1).text(), Effect.WRITES);
      }
    }
  }

  private void addRecord(Node form) {
    Node heading = form.child(1);
    if (!form.from(2).stream().allMatch(it -> SCHEME.has("record-clauses", it.head()))) {
      if (form.size() > 3) {
        Node constructor = form.child(2);
        procedures.put(
            constructor.isList() ? constructor.head() : constructor.text(), Effect.WRITES);
        procedures.put(form.child(3).isAtom() ? form.child(3).text() : "#f", Effect.PURE);
        form.from(4).forEach(this::addAccessors);
      }
      return;
    }
    String type = heading.isList() ? heading.head() : heading.text();
    // A protocol, its own or a parent's, may do anything.
    procedures.put(heading.size() == 3 ? heading.child(1).text() : "make-" + type, Effect.WRITES);
    procedures.put(heading.size() == 3 ? heading.child(2).text() : type + "?", Effect.PURE);
    form.from(2).stream()
        .filter(it -> it.head().equals("fields"))
        .forEach(it -> it.from(1).forEach(field -> addField(type, field)));
  }

  private void addField(String type, Node field) {
    String usual = type + "-" + (field.size() > 1 ? field.child(1) : field).text();
    procedures.put(field.size() > 2 ? field.child(2).text() : usual, Effect.READS);
    if (field.head().equals("mutable")) {
      procedures.put(field.size() > 3 ? field.child(3).text() : usual + "-set!", Effect.WRITES);
    }
  }

  /** R6RS names a constructor and a predicate before the fields, and SRFI 35 only a predicate. */
  private void addCondition(Node form) {
    for (int i = 3; i < form.size(); i++) {
      if (form.child(i).isAtom()) {
        procedures.put(form.child(i).text(), Effect.WRITES);
      }
      addAccessors(form.child(i));
    }
  }

  private void addAccessors(Node field) {
    field.children().stream()
        .skip(1)
        .filter(Node::isAtom)
        .forEach(name -> procedures.put(name.text(), Effect.WRITES));
  }
}
