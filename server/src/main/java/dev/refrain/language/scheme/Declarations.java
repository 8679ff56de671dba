package dev.refrain.language.scheme;

import dev.refrain.language.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Reads off the top level of a namespace what each global name is. In doubt, it is foreign. */
final class Declarations {
  private static final Set<String> MACRO_DEFINERS =
      Set.of("define-syntax", "define-syntax-rule", "define-macro", "defmacro", "defmacro-public");

  private final Map<String, Effect> procedures = new HashMap<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<String> foreign = new HashSet<>();
  private final Map<String, Set<String>> macroNames = new HashMap<>();
  private final Set<String> definingMacros = new HashSet<>();
  private final Set<Node> sealed = new HashSet<>();
  private final Set<String> defined = new HashSet<>();

  /** The procedures and macros that nothing has run yet, and the names that loading has come to. */
  private final Map<String, Node> dormant = new HashMap<>();

  private final Set<String> reached = new HashSet<>();
  private boolean canDefine = true;

  private Declarations() {}

  static SchemeEnvironment of(List<SyntaxTree> files, Map<String, FormKind> forms) {
    Declarations all = new Declarations();
    files.forEach(all::read);
    // A standard name that is defined or assigned means one thing before that and another after.
    for (Set<String> names : List.of(all.defined, all.variables)) {
      names.stream().filter(Standard::has).forEach(all.foreign::add);
    }
    all.variables.removeIf(name -> !all.defined.contains(name));
    if (!all.canDefine || all.foreign.contains("define") || all.foreign.contains("lambda")) {
      files.forEach(file -> all.sealed.addAll(Modules.forms(file)));
    }
    return new SchemeEnvironment(
        all.procedures,
        all.variables,
        all.foreign,
        all.macroNames,
        all.definingMacros,
        all.sealed,
        forms);
  }

  private void read(SyntaxTree file) {
    Set<Node> visible = new HashSet<>(Modules.firstNamespace(file));
    boolean foldsCase = file.text().contains("#!fold-case");
    for (Node form : Modules.forms(file)) {
      if (!visible.contains(form) || hasAliases(form, foldsCase)) {
        sealed.add(form);
      }
      if (visible.contains(form)) {
        Modules.members(form).forEach(this::member);
      }
    }
  }

  /** Whether a form may spell one name in two ways, or share structure through datum labels. */
  private static boolean hasAliases(Node node, boolean foldsCase) {
    String text = node.text();
    if (node.isAtom()) {
      return (foldsCase && text.chars().anyMatch(Character::isUpperCase) && Atoms.isName(text))
          || (text.startsWith("|") && text.matches("\\|[^\\s()\\[\\]\"';|]+\\|"));
    }
    return (node.kind() == Node.Kind.PREFIXED && text.endsWith("="))
        || node.children().stream().anyMatch(child -> hasAliases(child, foldsCase));
  }

  private void member(Node form) {
    if (Modules.isImport(form)) {
      form.from(1).forEach(this::importSet);
    }
    if (Modules.isDeclaration(form)) {
      return;
    }
    form.forEach(this::noteAssignment);
    Node name = form.size() > 1 ? Atoms.definedName(form.child(1)) : form;
    RecordType record = RecordType.of(form);
    if (record != null) {
      record.procedures().forEach((procedure, effect) -> defineProcedure(procedure.text(), effect));
      foreign.add(record.typeName().text());
    } else if (isProcedureDefinition(form) && name.isAtom()) {
      defineProcedure(name.text(), Effect.WRITES);
      keepDormant(name.text(), form);
    } else if (MACRO_DEFINERS.contains(form.head()) && name.isAtom()) {
      defineMacro(name.text(), form);
    } else if (isDefine(form) && name.isAtom()) {
      reach(form);
      define(name.text());
      variables.add(name.text());
    } else if (form.head().equals("define-values") && form.size() == 3) {
      reach(form);
      form.child(1).forEach(formal -> variables.add(define(formal.text())));
    } else {
      reach(form);
      doubtDefinitionsIn(form);
    }
  }

  static boolean isDefine(Node form) {
    return (form.head().equals("define") || form.head().equals("define-public")) && form.size() > 1;
  }

  private static boolean isProcedureDefinition(Node form) {
    boolean defines = isDefine(form) || (form.head().equals("define*") && form.size() > 2);
    return defines
        && (form.child(1).isList()
            || (form.size() == 3
                && Set.of("lambda", "lambda*", "case-lambda").contains(form.child(2).head())));
  }

  private String define(String name) {
    if (!defined.add(name)) {
      foreign.add(name);
    }
    return name;
  }

  private void defineProcedure(String name, Effect effect) {
    procedures.put(define(name), effect);
    if (reached.contains(name)) {
      variables.add(name);
    }
  }

  private void defineMacro(String name, Node form) {
    foreign.add(name);
    keepDormant(name, form);
    Set<String> names = new HashSet<>();
    form.from(2).forEach(part -> part.forEach(node -> names.add(node.text())));
    if (names.stream()
        .anyMatch(word -> Atoms.soundsDefining(word) || definingMacros.contains(word))) {
      definingMacros.add(name);
    }
    boolean hygienic =
        form.head().equals("define-syntax-rule")
            || (form.size() == 3 && form.child(2).head().equals("syntax-rules"));
    Set<String> captured = new HashSet<>(hygienic ? Set.of() : names);
    names.forEach(used -> captured.addAll(macroNames.getOrDefault(used, Set.of())));
    macroNames.put(name, captured);
  }

  /**
   * What a form that is not understood seems to define, at any depth, may be anything or absent.
   */
  private void doubtDefinitionsIn(Node form) {
    boolean defining = Atoms.soundsDefining(form.head()) || definingMacros.contains(form.head());
    if (defining && form.size() > 1) {
      foreign.add(Atoms.definedName(form.child(1)).text());
      if (!isDefine(form) && !MACRO_DEFINERS.contains(form.head())) {
        form.from(1).stream().map(Node::text).filter(Standard::has).forEach(foreign::add);
      }
    } else if (!form.head().equals("lambda") && !form.head().startsWith("let") && form.isList()) {
      form.children().forEach(this::doubtDefinitionsIn);
    }
  }

  private void noteAssignment(Node node) {
    if (node.head().equals("set!") && node.size() > 1) {
      variables.add(node.child(1).text());
    } else if (node.head().equals("fluid-let") && node.size() > 1) {
      node.child(1).children().forEach(binding -> variables.add(binding.head()));
    }
  }

  /** An import may give a standard name another meaning, or leave out what a definition needs. */
  private void importSet(Node set) {
    String text = set.flat();
    boolean standard =
        text.contains("(scheme ") || text.contains("(rnrs") || text.contains("(chezscheme");
    boolean base =
        text.contains("(scheme base)")
            || text.contains("(scheme r5rs)")
            || text.contains("(rnrs base")
            || text.contains("(rnrs)");
    List<String> names = new ArrayList<>();
    set.forEach(node -> names.add(node.text()));
    if (base
        && (names.contains("prefix")
            || (names.contains("only") && !names.containsAll(List.of("define", "lambda"))))) {
      canDefine = false;
    }
    boolean chooses = names.contains("only") || names.contains("#:select");
    if (names.contains("rename") || names.contains("except") || (chooses && !standard)) {
      names.stream().filter(Standard::has).forEach(foreign::add);
    }
  }

  private void keepDormant(String name, Node form) {
    dormant.put(name, form);
    if (reached.contains(name)) {
      reach(form);
    }
  }

  /** Notes every name that running a form while the file loads could come to. */
  private void reach(Node form) {
    Queue<Node> pending = new ArrayDeque<>(List.of(form));
    while (!pending.isEmpty()) {
      pending
          .remove()
          .forEach(
              node -> {
                Node definition =
                    node.isAtom() && reached.add(node.text()) ? dormant.remove(node.text()) : null;
                if (definition != null) {
                  pending.add(definition);
                }
              });
    }
  }
}
