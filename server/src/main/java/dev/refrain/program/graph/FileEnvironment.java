package dev.refrain.program.graph;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The globals as one file sees them. It remembers its answers: the next version of the graph asks
 * the same again, and if nothing differs its environment equals this one, so nothing is lowered
 * anew.
 */
final class FileEnvironment implements Environment {
  private record Question(Path file, String name) {}

  /** Past this many, the answers are mostly about names that were typed and deleted. */
  private static final int MAX_ANSWERS_KEPT = 100_000;

  /** What one file's lowering has been told, also of the homes of its macros. */
  static final class Answers {
    private final Map<String, Meaning> own;
    private final Map<String, Meaning> variables;
    private final Map<Question, Meaning> elsewhere;
    private final Map<Symbol, List<Node>> definitions;

    /** The same for all versions that have given equal answers. */
    private final Object version;

    Answers() {
      own = new ConcurrentHashMap<>();
      variables = new ConcurrentHashMap<>();
      elsewhere = new ConcurrentHashMap<>();
      definitions = new ConcurrentHashMap<>();
      version = new Object();
    }

    /** Versions with one linkage give one meaning to each name, so they share those. */
    private Answers(Answers earlier, boolean sameLinkage) {
      own = sameLinkage ? earlier.own : new ConcurrentHashMap<>(earlier.own);
      variables = sameLinkage ? earlier.variables : new ConcurrentHashMap<>(earlier.variables);
      elsewhere = sameLinkage ? earlier.elsewhere : new ConcurrentHashMap<>(earlier.elsewhere);
      definitions = new ConcurrentHashMap<>(earlier.definitions);
      version = earlier.version;
    }

    /** These answers as far as they go in a later graph; null if one of them has changed. */
    @Nullable Answers renewed(ProjectGraph graph, Path file, boolean sameLinkage) {
      Answers copy = new Answers(this, sameLinkage);
      boolean hold =
          own.size() < MAX_ANSWERS_KEPT
              && copy.definitions.entrySet().stream()
                  .allMatch(it -> graph.definitions(it.getKey()).equals(it.getValue()))
              && (sameLinkage || copy.meaningsHold(graph, file));
      return hold ? copy : null;
    }

    private boolean meaningsHold(ProjectGraph graph, Path file) {
      return own.entrySet().stream()
              .allMatch(it -> graph.meaning(file, it.getKey()).equals(it.getValue()))
          && variables.entrySet().stream()
              .allMatch(
                  it ->
                      graph
                          .meaning(file, it.getKey(), Symbol.Namespace.VALUE)
                          .equals(it.getValue()))
          && elsewhere.entrySet().stream()
              .allMatch(
                  it -> graph.meaning(it.getKey().file, it.getKey().name).equals(it.getValue()));
    }
  }

  private final ProjectGraph graph;
  private final Path asker;
  private final Path file;
  private final Answers answers;

  FileEnvironment(ProjectGraph graph, Path asker, Path file, Answers answers) {
    this.graph = graph;
    this.asker = asker;
    this.file = file;
    this.answers = answers;
  }

  Answers answers() {
    return answers;
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace namespace) {
    if (namespace == graph.namespace() || namespace != Symbol.Namespace.VALUE) {
      return meaning(name);
    }
    Meaning known = answers.variables.get(name);
    return known != null
        ? known
        : answers.variables.computeIfAbsent(name, unasked -> graph.meaning(asker, name, namespace));
  }

  @Override
  public Meaning meaning(String name) {
    if (!file.equals(asker)) {
      return answers.elsewhere.computeIfAbsent(
          new Question(file, name), unasked -> graph.meaning(file, name));
    }
    Meaning known = answers.own.get(name);
    return known != null
        ? known
        : answers.own.computeIfAbsent(name, unasked -> graph.meaning(file, name));
  }

  @Override
  public boolean keepsLiterals(String callee) {
    return graph.translators().contains(callee);
  }

  @Override
  public List<Node> definitions(Symbol symbol) {
    return answers.definitions.computeIfAbsent(symbol, graph::definitions);
  }

  @Override
  public boolean isInSight(Symbol symbol) {
    return graph.definer(symbol) != null;
  }

  @Override
  public Environment home(Symbol symbol) {
    Path definer = graph.definer(symbol);
    return definer == null || definer.equals(file)
        ? this
        : new FileEnvironment(graph, asker, definer, answers);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FileEnvironment that
        && answers.version.equals(that.answers.version)
        && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return answers.version.hashCode();
  }
}
