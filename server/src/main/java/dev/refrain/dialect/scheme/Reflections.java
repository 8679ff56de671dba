package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Outline.Reflection;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the ways in which a file reaches globals without naming them as code. */
final class Reflections {

  private static final Pattern ENTRY_POINT = Pattern.compile("\\s-e\\s+['\"]?([^\\s'\"]+)");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s()\\[\\]\"'`,@]+|\\\\[nt\"]");

  private Reflections() {}

  static Reflection in(SyntaxTree file) {
    Map<String, Integer> words = file.words();
    String evaluator =
        Stream.concat(SCHEME.list("evaluators").stream(), SCHEME.list("assigners-by-name").stream())
            .filter(word -> words.containsKey(word) && !defines(file, word))
            .findFirst()
            .orElse(null);
    Set<String> data = new HashSet<>();
    boolean assigns = SCHEME.list("assigners-by-name").stream().anyMatch(words::containsKey);
    if (evaluator != null) {
      data.addAll(dataIn(file));
      assigns |= data.contains("set!") || data.contains("define") || data.contains("define-syntax");
    }
    return new Reflection(evaluator, data, assigns, Accesses.in(file), entryPoints(file));
  }

  /** The words that a file quotes, or has in its strings. */
  static Set<String> dataIn(SyntaxTree file) {
    Set<String> data = new HashSet<>();
    file.data().forEach(form -> data.addAll(SchemeAtoms.quotedIn(form)));
    file.words().keySet().stream()
        .filter(word -> word.startsWith("\""))
        .forEach(string -> BETWEEN_WORDS.splitAsStream(string).forEach(data::add));
    return data;
  }

  /** A file may have its own {@code compile}. Its own {@code eval} may still wrap the real one. */
  private static boolean defines(SyntaxTree file, String name) {
    return !name.equals("eval")
        && Modules.members(file).stream()
            .anyMatch(
                form ->
                    SchemeDefiners.isDefine(form)
                        && Statements.definedName(form.child(1)).isAtom(name));
  }

  /** The file's names that start or end with a piece from which one of its macros makes names. */
  private static List<String> derivedNames(SyntaxTree file) {
    Set<String> pieces = new HashSet<>();
    if (SCHEME.list("name-builders").stream().anyMatch(file.words()::containsKey)) {
      Modules.members(file).stream()
          .filter(form -> SchemeDefiners.definesSyntax(form.head()))
          .forEach(macro -> macro.forEach(node -> addPieces(node, pieces)));
    }
    return pieces.isEmpty()
        ? List.of()
        : file.words().keySet().stream()
            .filter(
                word -> pieces.stream().anyMatch(it -> word.startsWith(it) || word.endsWith(it)))
            .toList();
  }

  private static void addPieces(Node call, Set<String> pieces) {
    if (SCHEME.has("name-builders", call.head())) {
      pieces.addAll(SchemeAtoms.quotedIn(call));
      call.all(Node::isString).forEach(it -> pieces.addAll(List.of(it.text().split("\"|~.", 0))));
      pieces.remove("");
    }
  }

  private static Map<String, String> entryPoints(SyntaxTree file) {
    Map<String, String> names = new HashMap<>();
    Node header = Modules.header(file);
    if (header != null && Modules.isChickenModule(header)) {
      SchemeAtoms.in(List.of(header.child(2))).forEach(name -> names.put(name, "is exported"));
    }
    derivedNames(file).forEach(name -> names.put(name, "may be put together by a macro"));
    if (file.text().startsWith("#!")) {
      // SRFI 22 and Chicken's -ss call main without naming it.
      names.put("main", "may be called by the script's header");
      ENTRY_POINT
          .matcher(file.forms().get(0).form().text())
          .results()
          .forEach(
              entry ->
                  names.put(
                      entry.group(1).replaceAll("[()]", ""), "is named in the script's header"));
    }
    return names;
  }
}
