package dev.refrain.dialect.draft;

import dev.refrain.dialect.draft.Sample.Site;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sorts the heads that neither define nor bind, and decides whether the language has effects. */
final class HeadSorting {
  private final Sample sample;
  private final Definitions definitions;
  private final Binders binders;
  private final Draft draft;

  /** The heads that nothing defines and that have no line yet, each with its lists. */
  private final Map<String, List<Site>> open = new TreeMap<>();

  HeadSorting(Sample sample, Definitions definitions, Binders binders, Draft draft) {
    this.sample = sample;
    this.definitions = definitions;
    this.binders = binders;
    this.draft = draft;
    Set<String> declared = new HashSet<>(draft.keywords());
    declared.addAll(definitions.macros());
    for (String head : sample.heads()) {
      List<Site> sites =
          sample.headedBy(head).stream().filter(it -> !binders.isBindingList(it.list())).toList();
      boolean local = binders.isLocal(head) && !WordKind.EXIT.has(head) && !WordKind.LAZY.has(head);
      if (!sites.isEmpty()
          && !declared.contains(head)
          && !definitions.isDefined(head)
          && !local
          && !head.matches("[-+]?\\d.*|[:#].+|;")) {
        open.put(head, sites);
      }
    }
  }

  void sort() {
    if (definitions.areTemplates()) {
      draft.list(
          Key.STAYS, take(this::isOnlyTopLevel), "These were seen only at the top level.", "");
      return;
    }
    List<String> signs = signsOfEffects();
    addBranches();
    for (String head :
        take(
            it ->
                WordKind.BLOCK.has(it)
                    && !Sample.mostly(
                        sample.headedBy(it),
                        site ->
                            site.list().size() > 1
                                && (isClause(site.list().child(1))
                                    || site.list().child(1).kind() == Node.Kind.VECTOR)))) {
      draft.add(Key.BLOCK, "(" + head + " BODY ...)");
    }
    for (String head :
        take(
            it ->
                WordKind.ASSIGNMENT.has(it)
                    && always(
                        it,
                        list ->
                            list.size() == 3
                                && list.child(1).isAtom()
                                && list.child(1).text().matches("[^.:]+")))) {
      draft.add(Key.FORM, "(" + head + " TARGET VALUE)");
    }
    draft.list(
        Key.STAYS,
        take(WordKind.EXIT::has),
        "These may leave their function, or give several values.",
        "");
    List<String> opaque =
        take(
            it ->
                WordKind.OPAQUE.has(it)
                    || WordKind.RECURSIVE.has(it)
                    || (it.startsWith("def") && isOnlyTopLevel(it)));
    draft.list(
        Key.OPAQUE,
        Stream.concat(opaque.stream(), definitions.macros().stream()).toList(),
        "Macros and declarations, whose operands may not be code.",
        "");
    DialectFile defaults = BuiltIn.defaults();
    List<String> suspects = take(it -> defaults.lists(Key.SUSPECT, it));
    if (!suspects.isEmpty()) {
      draft.doubt(
          "Lists that start with "
              + Sample.some(suspects)
              + " are left alone. Give each a shape, or list it under 'writes' if it is a function.");
    }
    List<String> binding =
        take(
            it ->
                (WordKind.LOOP.has(it) || WordKind.LET.has(it))
                    && sample.headedBy(it).stream().anyMatch(HeadSorting::mayBind));
    draft.list(
        Key.OPAQUE,
        binding,
        "",
        binding.isEmpty()
            ? ""
            : Sample.some(binding) + " may bind variables in a way that no shape was found for.");
    draft.list(Key.STAYS, take(this::isOnlyTopLevel), "These were seen only at the top level.", "");
    addEffects(signs);
  }

  private List<String> take(Predicate<String> test) {
    List<String> taken = open.keySet().stream().filter(test).toList();
    taken.forEach(open::remove);
    return taken;
  }

  private boolean always(String head, Predicate<Node> test) {
    return open.getOrDefault(head, List.of()).stream().map(Site::list).allMatch(test);
  }

  private boolean isOnlyTopLevel(String head) {
    return sample.headedBy(head).stream().allMatch(Site::isTopLevel);
  }

  private static boolean mayBind(Site site) {
    Node list = site.list();
    return list.size() > 2
        && list.child(1)
            .any(
                it ->
                    Sample.isName(it)
                        && site.isFirst(it)
                        && Sample.passes(list.from(2), it.text()));
  }

  private static boolean isClause(Node node) {
    return node.isList()
        && node.size() > 0
        && (node.child(0).isList() || WordKind.OTHERWISE.has(node.head()));
  }

  private static boolean isTest(Node node) {
    return WordKind.COMPARISON.has(node.head()) || WordKind.PREDICATE.has(node.head());
  }

  private void addBranches() {
    for (String head :
        take(
            it ->
                always(
                    it,
                    list ->
                        list.size() > 1
                            && list.from(1).stream().allMatch(Node::isList)
                            && isClause(list.child(1))
                            && (WordKind.COND.has(it) || isTest(list.child(1).child(0)))))) {
      draft.add(Key.FORM, "(" + head + " (LAZY LAZY ...) ...)");
    }
    draft.list(Key.RESERVED, take(WordKind.OTHERWISE::has), "", "");
    draft.list(
        Key.LAZY,
        take(
            it ->
                WordKind.LAZY.has(it)
                    || (WordKind.COND.has(it)
                        && always(it, list -> list.size() > 2 && isTest(list.child(1))))),
        "",
        "");
    Set<String> guards = guards();
    List<String> guessed =
        take(
            head ->
                !isOperator(head)
                    && !WordKind.EXIT.has(head)
                    && !WordKind.OPAQUE.has(head)
                    && !BuiltIn.defaults().lists(Key.SUSPECT, head)
                    && (guards.contains(head)
                        || Sample.mostly(
                            open.getOrDefault(head, List.of()),
                            it -> it.list().size() > 2 && isTest(it.list().child(1)))));
    draft.list(
        Key.LAZY,
        guessed,
        "",
        Sample.some(guessed)
            + " may skip operands, going by a test or a recursive call among them.");
  }

  private static boolean isOperator(String head) {
    return WordKind.ARITHMETIC.has(head) || WordKind.COMPARISON.has(head);
  }

  /**
   * A recursion ends only if something skips it. With no known branch, that may be any head around
   * it.
   */
  private Set<String> guards() {
    Set<String> guards = new HashSet<>();
    definitions
        .functions()
        .forEach(
            (name, function) -> {
              List<String> around = new ArrayList<>();
              function
                  .body()
                  .forEach(
                      code ->
                          code.forEach(
                              node -> {
                                if (!node.head().equals(name)
                                    && node.any(it -> it.head().equals(name))) {
                                  around.add(node.head());
                                }
                              }));
              if (around.stream()
                      .allMatch(
                          it ->
                              open.containsKey(it)
                                  || it.isEmpty()
                                  || WordKind.LET.has(it)
                                  || definitions.isDefined(it))
                  && around.stream()
                      .noneMatch(
                          it ->
                              WordKind.LOOP.has(it)
                                  || (!WordKind.LET.has(it)
                                      && BuiltIn.defaults().lists(Key.SUSPECT, it)))) {
                guards.addAll(around);
              }
            });
    return guards;
  }

  private List<String> signsOfEffects() {
    List<String> signs = new ArrayList<>();
    if (binders.runsStatements()) {
      signs.add("bodies of several statements");
    }
    if (!definitions.nested().isEmpty()) {
      signs.add("definitions inside other forms");
    }
    if (definitions.hasVariables()) {
      signs.add("global variables");
    }
    if (!definitions.macros().isEmpty()) {
      signs.add("macros");
    }
    open.forEach(
        (head, sites) -> {
          // What takes nothing and is no constant must depend on something else.
          boolean takesNothing = sites.stream().allMatch(it -> it.list().size() == 1);
          if (takesNothing
              || head.matches("while|until")
              || Stream.of(WordKind.EFFECT, WordKind.ASSIGNMENT, WordKind.BLOCK, WordKind.EXIT)
                  .anyMatch(it -> it.has(head))) {
            signs.add("'" + head + "'");
          }
        });
    return signs;
  }

  /**
   * Whether a local definition means the same, be its scope all of its body or the rest of that.
   */
  private boolean hidesNothing(Site definition) {
    Node list = definition.list();
    Node name = list.child(1).head().isEmpty() ? list.child(1) : list.child(1).child(0);
    boolean ownBody = definitions.isDefinition(definition.parent());
    return ownBody
        && definition.isFirst(name)
        && !definitions.isDefined(name.text())
        && !Sample.passes(list.from(2), name.text());
  }

  private void addEffects(List<String> signs) {
    if (signs.isEmpty()) {
      draft.add(
          Key.EFFECTS,
          "no",
          "",
          "The code shows no sign of effects. If a primitive prints, changes anything, or can answer differently each time, write 'effects yes'.");
      return;
    }
    draft.add(Key.EFFECTS, "yes", "The code has " + Sample.some(signs) + ".", "");
    draft.list(
        Key.PURE,
        take(HeadSorting::isOperator),
        "Any other primitive may do anything, until it is listed here or under 'reads'.",
        "");
    List<Site> nested = definitions.nested();
    if (!nested.isEmpty() && nested.stream().allMatch(this::hidesNothing)) {
      draft.add(
          Key.LOCAL_DEFINITIONS,
          "yes",
          "",
          "All of a body is taken to see its definitions. If one may hide a name only from there on, remove this line.");
    } else if (!nested.isEmpty()) {
      draft.doubt(
          "A form with a '"
              + nested.get(0).head()
              + "' inside it is left alone. If all of a body sees such definitions, as in Scheme, add 'local-definitions yes'.");
    }
  }
}
