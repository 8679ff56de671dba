package dev.refrain.program.graph;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.memo.Fact;
import dev.refrain.memo.Transcript;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The globals as one file sees them. It remembers its answers: the next version of the graph asks
 * the same again, and if nothing differs its environment equals this one, so nothing is lowered
 * anew.
 */
final class FileEnvironment implements Environment {
  private record Name(Path file, String spelling, Namespace namespace) {}

  /** Past this many, the answers are mostly about names that were typed and deleted. */
  private static final int MAX_ANSWERS_KEPT = 100_000;

  private static final Fact<Linkage, Name, Meaning> MEANING =
      new Fact<>(Linkage.class, (links, it) -> links.meaning(it.file, it.spelling, it.namespace));
  private static final Fact<Linkage, Symbol, Optional<Path>> DEFINER =
      new Fact<>(Linkage.class, (links, symbol) -> Optional.ofNullable(links.definer(symbol)));
  private static final Fact<ProjectGraph, Symbol, List<Node>> DEFINITIONS =
      new Fact<>(ProjectGraph.class, ProjectGraph::definitions);

  /**
   * What one file's lowering has been told, also of the homes of its macros. The many questions
   * about names are apart, as most keystrokes leave the linkage as it is.
   *
   * @param identity the same for all versions that have given equal answers
   */
  private record Answers(
      Path asker, Transcript<Linkage> names, Transcript<ProjectGraph> macros, Object identity) {}

  private final ProjectGraph graph;
  private final Path file;
  private final Answers answers;

  FileEnvironment(ProjectGraph graph, Path file) {
    this(
        graph,
        file,
        new Answers(file, new Transcript<>(graph.linkage), new Transcript<>(graph), new Object()));
  }

  private FileEnvironment(ProjectGraph graph, Path file, Answers answers) {
    this.graph = graph;
    this.file = file;
    this.answers = answers;
  }

  /** The environment in a later graph, which equals this one if all its answers hold. */
  FileEnvironment renewed(ProjectGraph later) {
    Transcript<Linkage> names = answers.names.renewed(later.linkage);
    Transcript<ProjectGraph> macros = answers.macros.renewed(later);
    return names == null || macros == null || names.size() > MAX_ANSWERS_KEPT
        ? new FileEnvironment(later, file)
        : new FileEnvironment(later, file, new Answers(file, names, macros, answers.identity));
  }

  /** A macro's variables are looked up where it is used, if they have a namespace of their own. */
  @Override
  public Meaning meaning(String name, Namespace namespace) {
    return namespace == graph.namespace() || namespace != Namespace.VALUE
        ? meaning(name)
        : answers.names.ask(MEANING, new Name(answers.asker, name, namespace));
  }

  @Override
  public Meaning meaning(String name) {
    return answers.names.ask(MEANING, new Name(file, name, graph.namespace()));
  }

  @Override
  public boolean keepsLiterals(String callee) {
    return graph.translators().contains(callee);
  }

  @Override
  public List<Node> definitions(Symbol symbol) {
    return answers.macros.ask(DEFINITIONS, symbol);
  }

  @Override
  public boolean isInSight(Symbol symbol) {
    return answers.names.ask(DEFINER, symbol).isPresent();
  }

  @Override
  public Environment home(Symbol symbol) {
    Path definer = answers.names.ask(DEFINER, symbol).orElse(file);
    return definer.equals(file) ? this : new FileEnvironment(graph, definer, answers);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FileEnvironment that
        && answers.identity.equals(that.answers.identity)
        && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return answers.identity.hashCode();
  }
}
