package dev.refrain.dialect.draft;

import dev.refrain.dialect.draft.Sample.Site;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the forms that define functions, macros and constants. */
final class Definitions {
  private static final String INVENTED = "(define (NAME PARAMETER ...) BODY)";

  /** A function that the code defines. */
  record Function(AlikeLists family, Frame frame) {
    List<String> parameters() {
      return family.parameters(frame).stream().map(Node::text).toList();
    }

    List<Node> body() {
      return family.body(frame);
    }
  }

  private final Sample sample;
  private final List<AlikeLists> families;
  private final List<AlikeLists> macros;
  private final Set<Node> definitions = new HashSet<>();
  private final boolean wrapped;
  private final String sigil;
  private final Map<String, Function> functions = new LinkedHashMap<>();
  private final Map<String, List<Site>> constants = new LinkedHashMap<>();

  /** Where each global name is defined. */
  private final Map<String, List<Site>> places = new LinkedHashMap<>();

  Definitions(Sample sample) {
    this.sample = sample;
    List<AlikeLists> outer = families(Site::isTopLevel);
    Set<Node> known =
        outer.stream()
            .flatMap(it -> it.frames().stream())
            .map(it -> it.site().top())
            .collect(Collectors.toSet());
    List<AlikeLists> inner =
        families(
                it -> !it.isTopLevel() && it.parent().equals(it.top()) && !known.contains(it.top()))
            .stream()
            .filter(it -> WordKind.DEFINER.has(it.keyword()) && !WordKind.LET.has(it.keyword()))
            .toList();
    wrapped = size(inner) > size(outer) * 2;
    List<AlikeLists> all = wrapped ? inner : outer;
    boolean onlyTemplates =
        all.stream().allMatch(it -> WordKind.MACRO.has(it.keyword()) && !buildsCode(it));
    macros =
        all.stream()
            .filter(it -> !onlyTemplates && (WordKind.MACRO.has(it.keyword()) || buildsCode(it)))
            .toList();
    families =
        all.stream()
            .filter(it -> !macros.contains(it))
            .sorted(Comparator.comparing(it -> WordKind.PUBLIC.has(it.keyword())))
            .toList();
    for (AlikeLists family : all) {
      for (Frame frame : family.frames()) {
        note(frame.name(), frame.site());
        if (families.contains(family) && family.fits(frame)) {
          functions.putIfAbsent(frame.name().text(), new Function(family, frame));
        }
      }
    }
    findConstants();
    sigil = findSigil();
  }

  private void note(Node name, Site site) {
    places.computeIfAbsent(name.text(), unseen -> new ArrayList<>()).add(site);
    definitions.add(site.list());
  }

  private String findSigil() {
    List<String> marks = new ArrayList<>();
    for (Function function : functions.values()) {
      for (String parameter : function.parameters()) {
        function
            .body()
            .forEach(
                code ->
                    code.forEach(
                        node -> {
                          if (node.isAtom() && Sample.mentions(node, parameter)) {
                            marks.add(Sample.sigil(node.text()));
                          }
                        }));
      }
    }
    return Sample.commonest(marks.stream()).orElse("");
  }

  /** What a body writes before a parameter; mostly nothing. */
  String sigil() {
    return sigil;
  }

  private static int size(List<AlikeLists> families) {
    return families.stream().mapToInt(it -> it.frames().size()).sum();
  }

  private List<AlikeLists> families(Predicate<Site> place) {
    List<AlikeLists> found =
        AlikeLists.of(
                sample.sites().stream()
                    .filter(it -> place.test(it) && !it.head().isEmpty())
                    .flatMap(it -> Frame.definitions(it).stream()))
            .stream()
            .filter(this::defines)
            .toList();
    Set<String> names =
        found.stream().flatMap(it -> it.names().stream()).collect(Collectors.toSet());
    // A keyword writes its parameters in one way. What looks like another is a value: (def x (f a)
    // ...).
    Set<String> seen = new HashSet<>();
    return found.stream()
        .filter(
            it ->
                WordKind.MACRO.has(it.keyword())
                    || !names.contains(it.keyword())
                    || WordKind.DEFINER.has(it.keyword()))
        .filter(it -> seen.add(it.keyword() + " " + it.inner()))
        .toList();
  }

  private boolean defines(AlikeLists family) {
    List<Frame> frames = family.frames().stream().filter(family::fits).toList();
    String keyword = family.keyword();
    long different =
        frames.stream().map(it -> List.of(it.site().file(), it.name().text())).distinct().count();
    if (!Sample.mostly(family.frames(), family::fits)
        || 4 * different < 3L * frames.size()
        || Stream.of(WordKind.LAZY, WordKind.OPAQUE).anyMatch(it -> it.has(keyword))
        || (!WordKind.DEFINER.has(keyword)
            && (WordKind.ASSIGNMENT.has(keyword)
                || Sample.mostly(frames, Definitions::isModule)))) {
      return false;
    }
    boolean called = Sample.mostly(frames, it -> isCalled(family, it));
    if (!family.inner().isEmpty()) {
      return WordKind.FUNCTION.has(family.inner())
          || (called
              && !WordKind.LET.has(family.inner())
              && Sample.mostly(frames, family::usesParameters));
    }
    List<Frame> telling = frames.stream().filter(it -> !it.parameters().isEmpty()).toList();
    boolean spelled = WordKind.DEFINER.has(keyword) || WordKind.MACRO.has(keyword);
    if (telling.isEmpty()) {
      // (show (door) ...) calls door as often as (define (door) ...) does.
      return (spelled
              || (called
                  && isAlwaysTopLevel(keyword)
                  && !frames.get(0).opening().endsWith("(NAME ")))
          && !frames.stream().allMatch(it -> it.rest().get(0).head().startsWith(":"));
    }
    if (spelled) {
      return Sample.mostly(
          telling, it -> called ? family.mentionsParameters(it) : family.usesParameters(it));
    }
    return Sample.mostly(
            telling, it -> family.usesParameters(it) && !hasGlobalParameter(family, it))
        && (called || (!WordKind.LOOP.has(keyword) && isAlwaysTopLevel(keyword)));
  }

  /** As {@code (mod (a b) (include c) (defun ...) ...)} is. */
  private static boolean isModule(Frame frame) {
    return frame.rest().stream()
        .anyMatch(it -> it.head().startsWith("def") || WordKind.INCLUDE.has(it.head()));
  }

  private boolean isAlwaysTopLevel(String keyword) {
    return sample.headedBy(keyword).stream()
        .allMatch(it -> it.isTopLevel() || Frame.isAnonymous(it.list()));
  }

  /** As {@code x} is in {@code (const x 1) (show (add x y) (mul x y))}. */
  private boolean hasGlobalParameter(AlikeLists family, Frame frame) {
    return family.parameters(frame).stream()
        .flatMap(
            name ->
                sample.withOperand(name.text()).stream()
                    .filter(it -> it.isTopLevel() && it.list().child(1).isAtom(name.text())))
        .anyMatch(it -> !it.head().equals(family.keyword()));
  }

  private boolean isCalled(AlikeLists family, Frame frame) {
    int arity = family.parameters(frame).size();
    return sample.headedBy(frame.name().text()).stream()
        .anyMatch(
            it ->
                !it.list().child(0).equals(frame.name())
                    && (it.list().size() == arity + 1 || it.list().size() == 2 * arity + 1));
  }

  /** Whether most bodies end in a quasiquotation. */
  private static boolean buildsCode(AlikeLists family) {
    return Sample.mostly(
            family.frames(),
            it -> {
              Node last = it.rest().get(it.rest().size() - 1);
              return last.any(
                  node ->
                      node.isPrefix("`")
                          || node.isPrefix("~")
                          || node.head().matches("qq|quasiquote"));
            })
        && (WordKind.MACRO.has(family.keyword()) || !WordKind.DEFINER.has(family.keyword()));
  }

  private void findConstants() {

    List<String> heads =
        sample.heads().stream()
            .sorted(Comparator.comparing(it -> !WordKind.DEFINER.has(it)))
            .toList();
    for (String keyword : heads) {
      List<Site> forms =
          sample.headedBy(keyword).stream()
              .filter(it -> it.isTopLevel() && !isDefinition(it.list()))
              .toList();
      List<Site> naming = forms.stream().filter(it -> !constantShape(it).isEmpty()).toList();
      boolean spelled =
          WordKind.DEFINER.has(keyword)
              || families.stream()
                  .anyMatch(it -> it.keyword().equals(keyword) && !it.inner().isEmpty());
      boolean other =
          (!spelled && WordKind.ASSIGNMENT.has(keyword))
              || Stream.of(WordKind.OPAQUE, WordKind.MACRO, WordKind.LAZY)
                  .anyMatch(it -> it.has(keyword))
              || macros.stream().anyMatch(it -> it.keyword().equals(keyword));
      if (!other
          && !naming.isEmpty()
          && (spelled
              ? Sample.mostly(forms, naming::contains)
              : namesValues(keyword, forms, naming))) {
        constants.put(keyword, naming);
        naming.forEach(it -> note(it.list().child(1), it));
      }
    }
  }

  /** Each form has a new name, and other forms use those. */
  private boolean namesValues(String keyword, List<Site> forms, List<Site> naming) {
    List<String> names = naming.stream().map(it -> it.list().child(1).text()).toList();
    return forms.size() == naming.size()
        && forms.size() == sample.headedBy(keyword).size()
        && !places.containsKey(keyword)
        && Set.copyOf(names).size() == names.size()
        && names.stream().noneMatch(places::containsKey)
        && Sample.mostly(
            names, name -> sample.withOperand(name).stream().anyMatch(it -> !it.isTopLevel()));
  }

  private static String constantShape(Site site) {
    Node list = site.list();
    if (list.size() < 3 || list.size() > 4 || !Sample.isName(list.child(1))) {
      return "";
    }
    Node between = list.child(2);
    return list.size() == 3
        ? "NAME VALUE"
        : Frame.isConnective(between)
            ? "NAME " + between.text() + " VALUE"
            : between.isString()
                ? "NAME DOC? VALUE"
                : WordKind.TYPE.has(between.text()) ? "NAME RESULT VALUE" : "";
  }

  Map<String, Function> functions() {
    return functions;
  }

  Map<String, List<Site>> places() {
    return places;
  }

  boolean isDefinition(Node list) {
    return definitions.contains(list);
  }

  boolean isDefined(String name) {
    return places.containsKey(name);
  }

  /** Whether the only definitions are templates, which stand for their text. */
  boolean areTemplates() {
    return !families.isEmpty()
        && families.stream().allMatch(it -> WordKind.MACRO.has(it.keyword()));
  }

  /** The keywords that define macros, and the macros. */
  List<String> macros() {
    Stream<String> keywords =
        Stream.concat(
            macros.stream().map(AlikeLists::keyword),
            sample.heads().stream()
                .filter(it -> WordKind.MACRO.has(it) && !isDefined(it) && !areTemplates()));
    return keywords
        .flatMap(
            keyword ->
                Stream.concat(
                    Stream.of(keyword),
                    sample.headedBy(keyword).stream()
                        .map(Site::list)
                        .filter(it -> it.size() > 2)
                        .map(
                            it -> it.child(1).head().isEmpty() ? it.child(1) : it.child(1).child(0))
                        .filter(
                            it ->
                                Sample.isName(it)
                                    && !sample.headedBy(it.text()).isEmpty()
                                    && !functions.containsKey(it.text()))
                        .map(Node::text)))
        .distinct()
        .toList();
  }

  /** Whether a keyword names values that may change. */
  boolean hasVariables() {
    return constants.keySet().stream().anyMatch(it -> it.contains("var"));
  }

  /** The definitions that do not stand at the top level. */
  List<Site> nested() {
    return Stream.concat(families.stream().map(AlikeLists::keyword), constants.keySet().stream())
        .distinct()
        .flatMap(keyword -> sample.headedBy(keyword).stream())
        .filter(it -> !wrapped && !it.isTopLevel() && it.list().size() > 2)
        .filter(
            it ->
                Sample.isName(it.list().child(1))
                    || families.stream()
                        .anyMatch(
                            family ->
                                family
                                    .frames()
                                    .get(0)
                                    .opening()
                                    .equals("(" + it.head() + " (NAME ")))
        .toList();
  }

  void addTo(Draft draft) {
    for (AlikeLists family : families) {
      boolean first = family.equals(families.get(0));
      boolean own =
          first
              || family.keyword().equals(families.get(0).keyword())
              || (!WordKind.PUBLIC.has(family.keyword())
                  && Sample.mostly(family.frames(), it -> isCalled(family, it)));
      draft.add(
          own ? Key.DEFINITION : Key.PUBLIC,
          family.shape(true, "PARAMETER", sigil),
          "As in "
              + Sample.some(family.names())
              + "."
              + (own ? "" : " They may be used from outside, so they keep their names."),
          first && WordKind.PUBLIC.has(family.keyword())
              ? "New functions are written with '"
                  + family.keyword()
                  + "', as no private one was seen."
              : "");
    }
    if (families.isEmpty()) {
      invent(
          draft,
          "No definition of a function was seen, so the shape of 'definition' is made up. Write your own.");
    } else if (wrapped) {
      draft.forbidEdits(
          "The definitions stand inside another form, and Refrain can only put new ones at the top level of a file.");
    }
    if (!areTemplates()) {
      constants.forEach((keyword, forms) -> addConstant(keyword, forms, draft));
    }
  }

  /** A language needs a definition, even if none is known. */
  static void invent(Draft draft, String why) {
    draft.add(Key.DEFINITION, INVENTED);
    draft.forbidEdits(why);
  }

  private static void addConstant(String keyword, List<Site> forms, Draft draft) {
    List<String> shapes = forms.stream().map(Definitions::constantShape).toList();
    String shape = Sample.commonest(shapes.stream()).orElseThrow();
    draft.add(
        Key.CONSTANT,
        "("
            + keyword
            + " "
            + (shape.equals("NAME VALUE") && shapes.contains("NAME DOC? VALUE")
                ? "NAME DOC? VALUE"
                : shape)
            + ")",
        "",
        WordKind.DEFINER.has(keyword)
            ? ""
            : "'" + keyword + "' is taken to name a value, as other forms use the word after it.");
  }
}
