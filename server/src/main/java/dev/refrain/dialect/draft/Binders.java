package dev.refrain.dialect.draft;

import dev.refrain.dialect.draft.Sample.Site;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the forms that bind local variables: function values, lets and loops. */
final class Binders {
  private final Sample sample;
  private final Definitions definitions;
  private final Draft draft;
  private final Set<Node> lists = new HashSet<>();
  private final Set<String> locals = new HashSet<>();
  private boolean runsStatements;

  Binders(Sample sample, Definitions definitions, Draft draft) {
    this.sample = sample;
    this.definitions = definitions;
    this.draft = draft;
    for (Definitions.Function function : definitions.functions().values()) {
      locals.addAll(function.parameters());
      runsStatements |= function.body().size() > 1;
      noteList(function.frame().site().list(), function.frame().parameters());
    }
  }

  /** Adds a line for each such form, the most used first. */
  void find() {

    Set<String> declared = draft.keywords();
    List<String> macros = definitions.macros();
    for (String head :
        sample.heads().stream()
            .sorted(Comparator.comparingInt(it -> -sample.headedBy(it).size()))
            .toList()) {
      List<Site> sites =
          sample.headedBy(head).stream()
              .filter(it -> !definitions.isDefinition(it.list()) && !lists.contains(it.list()))
              .toList();
      boolean spelled =
          Stream.of(WordKind.FUNCTION, WordKind.LET, WordKind.LOOP).anyMatch(it -> it.has(head));
      boolean other =
          definitions.isDefined(head)
              || locals.contains(head)
              || WordKind.RECURSIVE.has(head)
              || macros.contains(head)
              || head.startsWith("def")
              || (!spelled
                  && Stream.of(
                          WordKind.LAZY,
                          WordKind.OPAQUE,
                          WordKind.COND,
                          WordKind.BLOCK,
                          WordKind.ASSIGNMENT)
                      .anyMatch(it -> it.has(head)));
      if (!other
          && !addFunction(head, sites)
          && (WordKind.LET.has(head) || !declared.contains(head))) {
        addLet(head, sites);
      }
    }
  }

  /** Whether a list holds parameters or bindings, so that its first word is no head. */
  boolean isBindingList(Node list) {
    return lists.contains(list);
  }

  boolean isLocal(String name) {
    return locals.contains(name);
  }

  /** Whether some body has several statements. */
  boolean runsStatements() {
    return runsStatements;
  }

  private void noteList(Node form, List<Node> items) {
    form.forEach(
        node -> {
          if (!items.isEmpty()
              && node.size() > 0
              && node.child(node.size() - 1).equals(items.get(items.size() - 1))
              && !node.equals(form)) {
            lists.add(node);
          }
        });
    items.stream().filter(Sample::isBracket).forEach(lists::add);
  }

  /** A word that nothing defines, that is first written here, and that the code after it uses. */
  private boolean isNew(Site site, Node word, List<Node> scope) {
    return !definitions.isDefined(word.text())
        && site.isFirst(word)
        && Sample.passes(scope, word.text());
  }

  private boolean addFunction(String head, List<Site> sites) {
    List<AlikeLists> families =
        AlikeLists.of(
            sites.stream()
                .filter(it -> Frame.isAnonymous(it.list()))
                .map(it -> Frame.anonymous(it, it.list())));
    if (families.isEmpty() || WordKind.LET.has(head)) {
      return false;
    }
    AlikeLists family = families.get(0);
    List<Frame> fitting = family.frames().stream().filter(family::fits).toList();
    boolean spelled = WordKind.FUNCTION.has(head);
    boolean typed =
        fitting.stream()
            .flatMap(it -> family.types(it).stream())
            .anyMatch(it -> !WordKind.TYPE.has(it));
    boolean binds =
        !typed
            && 4 * fitting.size() >= 3 * sites.size()
            && Sample.mostly(
                fitting,
                it ->
                    !it.parameters().isEmpty()
                        && family.parameters(it).stream()
                            .allMatch(name -> isNew(it.site(), name, it.rest())));
    if (fitting.isEmpty() || !(spelled || binds)) {
      return false;
    }
    if (spelled || fitting.stream().anyMatch(it -> isCalled(it.site()))) {
      draft.add(Key.FUNCTION, family.shape(false, "PARAMETER", definitions.sigil()));
    } else if (fitting.stream().anyMatch(it -> hasLooseWord(it.rest()))) {
      return false;
    } else {
      draft.add(
          Key.FORM,
          family.shape(false, "VARIABLE", definitions.sigil()),
          "",
          "'"
              + head
              + "' binds variables. If it makes a function, declare it as 'function', with PARAMETER.");
    }
    for (Frame frame : fitting) {
      noteList(frame.site().list(), frame.parameters());
      family.parameters(frame).forEach(it -> locals.add(it.text()));
      runsStatements |= family.body(frame).size() > 1;
    }
    return true;
  }

  /** Whether a list's value is called: at once, by a name that it gets, or as a parameter. */
  private boolean isCalled(Site site) {
    Node parent = site.parent();
    int index = parent.children().indexOf(site.list());
    Definitions.Function callee = definitions.functions().get(parent.head());
    if (callee != null && index > 0 && index <= callee.parameters().size()) {
      String parameter = callee.parameters().get(index - 1);
      return callee.body().stream().anyMatch(it -> it.any(node -> node.head().equals(parameter)));
    }
    return index == 0
        ? parent.isList()
        : index > 0
            && Sample.isName(parent.child(index - 1))
            && (index > 1 || !parent.isList())
            && !sample.headedBy(parent.child(index - 1).text()).isEmpty();
  }

  private void addLet(String head, List<Site> sites) {
    List<Bindings> all = sites.stream().flatMap(it -> Bindings.of(it).stream()).toList();
    String layout = Sample.commonest(all.stream().map(Bindings::layout)).orElse("");
    List<Bindings> uses = all.stream().filter(it -> it.layout().equals(layout)).toList();
    boolean spelled = WordKind.LET.has(head) || WordKind.LOOP.has(head);
    long evident = uses.stream().filter(this::bindsNewName).count();
    boolean binds =
        spelled
            ? Sample.mostly(
                    uses,
                    it ->
                        it.variables().stream()
                            .anyMatch(name -> Sample.uses(it.body(), name.text())))
                && (evident > 0 || WordKind.LET.has(head))
            : evident > 0 && 5 * evident >= 2L * uses.size() && 4 * uses.size() >= 3 * sites.size();
    if (!binds || WordKind.FUNCTION.has(head) || (spelled && WordKind.LAZY.has(head))) {
      return;
    }
    Bindings first = uses.get(0);
    boolean several = uses.stream().anyMatch(it -> it.rows().size() > 1);
    boolean paired = !first.columns().opener().isEmpty();
    boolean statements = uses.stream().anyMatch(it -> it.body().size() > 1);
    String sigil =
        first
            .columns()
            .sigil(uses.stream().flatMap(it -> it.rows().stream()).toList(), definitions.sigil());
    // Many a 'with' also closes what it binds.
    boolean loops =
        WordKind.LOOP.has(head)
            || (head.equals("with")
                && uses.stream()
                    .flatMap(it -> it.values().stream())
                    .anyMatch(it -> it.head().contains("open")));
    boolean sure = !loops && !first.closer().isEmpty();
    if (!sure
        && uses.stream()
            .anyMatch(
                it -> (hasLooseWord(it.body()) && !head.startsWith("if")) || seesItself(it))) {
      return;
    }
    if (!loops && (several || paired || isLet(head, uses))) {
      boolean repeats = several || paired || first.closer().equals("]");
      addOrdered(head, uses, first.shape(sigil, repeats, statements), repeats);
    } else {
      String shape =
          head.startsWith("if")
              ? first.shape(sigil, false, false).replace("BODY)", "BODY LAZY?)")
              : first.shape(sigil, false, statements);
      draft.add(
          Key.FORM,
          shape,
          "",
          loops
              ? ""
              : "'"
                  + head
                  + "' binds a variable, and may be a loop. If its body runs exactly once, declare it as 'let'.");
    }
    runsStatements |= statements;
    for (Bindings use : uses) {
      use.variables().forEach(it -> locals.add(it.text()));
      Node list = use.site().list().child(1);
      lists.add(list);
      lists.addAll(paired ? list.children() : List.of());
    }
  }

  /** A word by itself is no statement, so what looks like a body has a bound or an option in it. */
  private static boolean hasLooseWord(List<Node> body) {
    return body.subList(0, body.size() - 1).stream().anyMatch(it -> !it.isList());
  }

  private boolean seesItself(Bindings use) {
    return isNew(use.site(), use.variables().get(0), use.values().subList(0, 1));
  }

  private boolean bindsNewName(Bindings use) {
    List<Node> scope = Stream.concat(use.values().stream().skip(1), use.body().stream()).toList();
    return isNew(use.site(), use.variables().get(0), scope);
  }

  /** A loop binds one variable too, but to a counter or to the items of a collection. */
  private static boolean isLet(String head, List<Bindings> uses) {
    boolean mayLoop =
        uses.stream()
            .anyMatch(
                use -> {
                  Node value = use.values().get(0);
                  return WordKind.COUNTER.has(use.variables().get(0).text())
                      || Sample.isName(value)
                      || value.kind() == Node.Kind.VECTOR
                      || value.kind() == Node.Kind.PREFIXED
                      || WordKind.COLLECTION.has(value.head());
                });
    boolean scalar =
        uses.stream()
            .map(use -> use.values().get(0))
            .anyMatch(
                it ->
                    WordKind.ARITHMETIC.has(it.head())
                        || it.isString()
                        || it.text().matches("-?\\d*\\.\\d+"));
    return WordKind.LET.has(head) || (scalar && !mayLoop);
  }

  private void addOrdered(String head, List<Bindings> uses, String shape, boolean repeats) {
    Optional<Node> proof =
        uses.stream()
            .flatMap(
                use ->
                    use.usedByLaterValues().stream()
                        .filter(it -> use.site().isFirst(it) && !definitions.isDefined(it.text())))
            .findFirst();
    boolean starred = head.endsWith("*");
    if (!repeats) {
      draft.add(
          Key.LET,
          shape,
          "",
          WordKind.LET.has(head)
              ? ""
              : "'" + head + "' is taken for a let. If it is a loop, declare it as 'form'.");
    } else if (proof.isPresent() || starred) {
      draft.add(
          Key.LET_IN_ORDER,
          shape,
          proof.map(it -> "A later value uses '" + it.text() + "'.").orElse(""),
          "");
    } else if (!sample.headedBy(head + "*").isEmpty()) {
      draft.add(Key.LET, shape);
    } else {
      boolean flat = uses.get(0).columns().opener().isEmpty();
      draft.add(
          flat ? Key.LET_IN_ORDER : Key.LET,
          shape,
          "",
          "The code does not show whether a value in '"
              + head
              + "' sees the variables before it. If it "
              + (flat ? "does not, write 'let'." : "does, write 'let-in-order'."));
    }
  }
}
