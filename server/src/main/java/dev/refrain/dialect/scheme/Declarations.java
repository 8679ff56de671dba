package dev.refrain.dialect.scheme;

import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads off the top level of a namespace what each global name is. In doubt, it is foreign. */
final class Declarations {
  private static final Set<String> DEFINERS =
      Set.of("define", "define-public", "define*", "define*-public", "define-inlinable");

  /** The forms that keep the definitions inside them to themselves. */
  private static final Set<String> SCOPING =
      Set.of("lambda", "let", "let*", "letrec", "letrec*", "let-values", "let*-values");

  /** Standard syntax that Guile has only after an import. */
  private static final List<String> IMPORTED_SYNTAX =
      List.of("delay-force", "guard", "let-values", "let*-values");

  private final Macros macros;
  private final Loading loading = new Loading();
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Set<String> foreign = new HashSet<>();
  private final Set<String> expanded = new HashSet<>();

  /** The names that are written in the forms read so far. */
  private final Set<String> written = new HashSet<>();

  private Declarations(List<Node> members) {
    macros = Macros.of(members);
    foreign.addAll(macros.captures().keySet());
    expanded.addAll(macros.captures().keySet());
    members.stream().filter(form -> !Modules.isDeclaration(form)).forEach(this::read);
  }

  /** The files come in the order in which they load, if that is known. */
  static SchemeEnvironment of(List<SyntaxTree> files, Map<String, FormKind> forms) {
    List<Node> members = files.stream().flatMap(file -> Modules.members(file).stream()).toList();
    Declarations all = new Declarations(members);
    all.addImports(new Imports(members));
    all.addAssignments(new Assignments(members, all.macros));
    if (files.size() > 1 && files.stream().noneMatch(Modules::isModule)) {
      all.doubtLoadOrder(files, members.stream().anyMatch(Modules::isImport));
    }
    Set<Node> sealed = all.seal(files, forms.keySet());
    all.meanings.keySet().removeAll(all.foreign);
    return new SchemeEnvironment(
        all.meanings, all.foreign, all.expanded, all.macros, sealed, forms);
  }

  /** What each name that a file defines is to the files that use it. */
  static Map<String, FormKind> offeredBy(SyntaxTree file) {
    Declarations own = new Declarations(Modules.members(file));
    Map<String, FormKind> kinds = new HashMap<>();
    own.meanings.keySet().forEach(name -> kinds.put(name, FormKind.PROCEDURE));
    own.foreign.forEach(name -> kinds.put(name, FormKind.OPAQUE));
    return kinds;
  }

  static boolean isDefine(Node form) {
    return DEFINERS.contains(form.head()) && form.size() > 1;
  }

  private void read(Node form) {
    String name = form.size() > 1 ? Atoms.definedName(form.child(1)).text() : "";
    RecordType record = RecordType.of(form);
    if (record != null) {
      foreign.add(name);
      record.procedures().forEach((it, does) -> defineExpanded(it.text(), Meaning.procedure(does)));
    } else if (form.head().equals("define-inlinable")) {
      defineExpanded(name, Meaning.PROCEDURE);
      loading.define(name, form);
    } else if (isProcedureDefinition(form)) {
      define(name, loading.hasReached(name) ? Meaning.VARIABLE : Meaning.PROCEDURE);
      loading.define(name, form);
    } else if (Macros.isDefinition(form)) {
      loading.define(name, form);
    } else if (isDefine(form) || (form.head().equals("define-values") && form.size() == 3)) {
      form.from(2).forEach(loading::run);
      written.addAll(Atoms.in(form.from(2)));
      Atoms.in(List.of(form.child(1))).forEach(variable -> define(variable, Meaning.VARIABLE));
    } else {
      loading.run(form);
      doubtDefinitionsIn(form);
    }
    written.addAll(Atoms.in(List.of(form)));
  }

  private static boolean isProcedureDefinition(Node form) {
    return isDefine(form)
        && (form.child(1).isList() || (form.size() == 3 && Procedures.isLambda(form.child(2))));
  }

  private void define(String name, Meaning meaning) {
    boolean again = meanings.containsKey(name);
    // A compiler may have taken the name for the standard's in the code above.
    boolean twoMeanings = Standard.isSyntax(name) || (Standard.has(name) && written.contains(name));
    if (twoMeanings || (again && expanded.contains(name))) {
      foreign.add(name);
    }
    meanings.put(name, again ? Meaning.VARIABLE : meaning);
  }

  /** Guile makes a macro of such a procedure, which the code above its definition cannot use. */
  private void defineExpanded(String name, Meaning meaning) {
    expanded.add(name);
    define(name, meaning);
    if (written.contains(name)) {
      foreign.add(name);
    }
  }

  /** What a form that is not understood seems to define may be anything, or absent. */
  private void doubtDefinitionsIn(Node form) {
    if (macros.mayDefine(form.head()) && form.size() > 1) {
      foreign.add(Atoms.definedName(form.child(1)).text());
      if (!isDefine(form) && !Macros.isDefinition(form)) {
        form.from(1).stream().map(Node::text).filter(Standard::has).forEach(foreign::add);
      }
    } else if (form.isList() && !SCOPING.contains(form.head())) {
      form.children().forEach(this::doubtDefinitionsIn);
    }
  }

  private void addImports(Imports imports) {
    imports.doubted().stream().filter(name -> !meanings.containsKey(name)).forEach(foreign::add);
    imports
        .procedures()
        .forEach((name, does) -> meanings.putIfAbsent(name, Meaning.procedure(does)));
  }

  private void addAssignments(Assignments assignments) {
    meanings.replaceAll(
        (name, known) -> assignments.mayBeAssigned(name) ? Meaning.VARIABLE : known);
    written.stream()
        .filter(name -> Standard.has(name) && assignments.isAssigned(name))
        .forEach(foreign::add);
  }

  /** Files that only share a library file may load in any order, and the library first of all. */
  private void doubtLoadOrder(List<SyntaxTree> files, boolean imports) {
    Set<String> seen = new HashSet<>();
    for (SyntaxTree file : files) {
      for (String name : Atoms.in(file.data())) {
        if (!seen.add(name) && meanings.containsKey(name)) {
          meanings.computeIfPresent(name, (same, known) -> known.perhapsNotLoaded());
          if (expanded.contains(name) || Standard.has(name)) {
            foreign.add(name);
          }
        }
      }
    }
    foreign.addAll(imports ? IMPORTED_SYNTAX : List.of());
  }

  /** Returns the top-level forms to leave alone. */
  private Set<Node> seal(List<SyntaxTree> files, Set<String> declared) {
    Set<Node> sealed = new HashSet<>();
    for (SyntaxTree file : files) {
      Set<Node> visible = new HashSet<>(Modules.firstNamespace(file));
      for (Node form : file.data()) {
        if (!visible.contains(form)) {
          sealed.add(form);
        }
        for (Node member : Modules.members(form)) {
          if (Spellings.isDoubtful(member)) {
            sealed.add(member);
            foreign.addAll(Spellings.aliasesIn(member));
          }
        }
      }
    }
    if (Stream.of("define", "lambda", "begin")
            .anyMatch(it -> foreign.contains(it) || declared.contains(it))
        || files.stream().anyMatch(Spellings::readsDifferently)) {
      files.forEach(file -> sealed.addAll(file.data()));
    }
    return sealed;
  }
}
