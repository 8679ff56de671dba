package dev.refrain.dialect.draft;

import dev.refrain.dialect.draft.Sample.Site;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds how functions are called, and how a body spells its parameters. */
final class Calls {
  private static final String PLAIN = "(NAME ARGUMENT ...)";

  private Calls() {}

  static void addTo(Draft draft, Sample sample, Definitions definitions) {
    List<String> direct = new ArrayList<>();
    List<String> prefixed = new ArrayList<>();
    boolean bare = false;
    boolean bracketed = false;
    for (Definitions.Function function : definitions.functions().values()) {
      Node name = function.frame().name();
      List<String> parameters = function.parameters();
      for (Site site : sample.headedBy(name.text())) {
        if (!site.list().child(0).equals(name)) {
          bracketed |= parameters.isEmpty();
          arguments(site.list().from(1), parameters)
              .ifPresent(it -> direct.add("(NAME " + it + ")"));
        }
      }
      for (Site site : sample.withOperand(name.text())) {
        Node list = site.list();
        if (!list.children().contains(name)) {
          bare |= parameters.isEmpty();
          if (!list.head().isEmpty()
              && list.child(1).isAtom(name.text())
              && !definitions.isDefined(list.head())
              && isPrefix(list.head(), sample)) {
            arguments(list.from(2), parameters)
                .ifPresent(it -> prefixed.add("(" + list.head() + " NAME " + it + ")"));
          }
        }
      }
    }
    boolean hasPrefix = prefixed.size() > direct.size();
    List<String> shapes = byFrequency(hasPrefix ? prefixed : direct);
    boolean byName = !hasPrefix && bare && !bracketed && !definitions.areTemplates();
    if (byName || !(shapes.isEmpty() || shapes.equals(List.of(PLAIN)))) {
      (shapes.isEmpty() ? List.of(PLAIN) : shapes).forEach(shape -> draft.add(Key.CALL, shape));
    }
    if (byName) {
      draft.add(
          Key.CALL,
          "NAME",
          "",
          "A function without parameters is never called in brackets, so its name alone is taken for a call.");
    }
    if (shapes.isEmpty() && !definitions.functions().isEmpty()) {
      draft.doubt(
          "No call of your own functions was seen. New calls are written "
              + PLAIN
              + "; if yours differ, add a line 'call'.");
    }
    // Where a name has the mark in the list of parameters too, that is just a part of the name.
    if (!Sample.mostly(
            definitions.functions().values().stream()
                .flatMap(it -> it.parameters().stream())
                .toList(),
            it -> it.startsWith(definitions.sigil()))
        && !definitions.sigil().isEmpty()) {
      draft.add(Key.SIGIL, definitions.sigil());
    }
    if (definitions.areTemplates()) {
      draft.add(
          Key.CALLS,
          "substitute",
          "",
          "By its keyword, a definition is taken for a template, whose text replaces each call.");
    }
  }

  /** A word like {@code t!} always has a name after it. */
  private static boolean isPrefix(String head, Sample sample) {
    return !WordKind.OPAQUE.has(head)
        && sample.headedBy(head).stream()
            .allMatch(it -> it.list().size() > 1 && Sample.isName(it.list().child(1)));
  }

  /** For each first word, the shape that most of its calls have. */
  private static List<String> byFrequency(List<String> shapes) {
    List<String> rest = new ArrayList<>(shapes);
    List<String> chosen = new ArrayList<>();
    while (!rest.isEmpty()) {
      // A call without arguments has any shape.
      String shape =
          Sample.commonest(rest.stream().filter(it -> !it.endsWith(" )")))
              .orElse(rest.get(0).replace(" )", " ARGUMENT ...)"));
      chosen.add(shape);
      rest.removeIf(it -> it.startsWith(shape.substring(0, shape.indexOf(' ') + 1)));
    }
    return chosen;
  }

  /** The shape of some arguments, if they suit the parameters. */
  private static Optional<String> arguments(List<Node> given, List<String> parameters) {
    if (given.isEmpty()) {
      return parameters.isEmpty() ? Optional.of("") : Optional.empty();
    }
    for (String key : List.of(":%s", "%s:", "#:%s", "--%s", "%s=")) {
      if (given.size() % 2 == 0
          && IntStream.range(0, given.size() / 2)
              .allMatch(
                  i ->
                      parameters.stream()
                          .anyMatch(it -> given.get(2 * i).isAtom(key.formatted(it))))) {
        return Optional.of(key.formatted("PARAMETER") + " ARGUMENT ...");
      }
    }
    if (given.size() == parameters.size()) {
      // One bracket for one parameter may be an argument, or hold it.
      Node only = given.get(0);
      return given.size() == 1 && only.size() == 1 && Sample.isBracket(only)
          ? Optional.empty()
          : Optional.of("ARGUMENT ...");
    }
    Node all = given.get(0);
    return given.size() == 1 && Sample.isBracket(all) && all.size() == parameters.size()
        ? Optional.of(all.text() + "ARGUMENT ..." + all.closer())
        : Optional.empty();
  }
}
