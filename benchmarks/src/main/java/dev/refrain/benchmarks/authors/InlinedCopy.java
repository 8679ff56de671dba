package dev.refrain.benchmarks.authors;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is known of a copy of a code base, in which Refrain has inlined the authors' helpers.
 *
 * @param helpers those that are gone from the copy
 * @param staying how many others could not be inlined
 * @param defined the names that the copy still defines
 */
record InlinedCopy(List<Helper> helpers, int staying, Set<String> defined) {
  private static final int MIN_CALLS = 2;
  private static final int MIN_ATOMS = 20;
  private static final int MAX_ATOMS = 250;

  /** A function, and the words that most names in its file start with. */
  record Helper(Function function, List<String> prefix) {}

  /** Writes the copy into a new folder. */
  static InlinedCopy make(Path original, Path folder) throws IOException {
    copy(original.toRealPath(), folder);
    Batch batch = new BatchLoader(List.of(folder)).load();
    List<Helper> helpers = new ArrayList<>();
    Set<String> defined = new TreeSet<>();
    int staying = 0;
    for (Analysis analysis : batch.analyses()) {
      Program program = analysis.scope();
      List<Global> all = program.globals().stream().filter(it -> isHelper(program, it)).toList();
      Map<Global, Integer> sizes = new HashMap<>();
      all.forEach(it -> sizes.put(it, 0));
      Change inlining =
          Expand.those(
              program,
              (global, names) ->
                  sizes.containsKey(global)
                      && fits(program, global, sizes)
                      && names.stream().allMatch(Traces::canGo));
      Program inlined = inlining.apply(program);
      List<Global> gone = all.stream().filter(it -> inlined.global(it.symbol()) == null).toList();
      Program result = Traces.remove(program, inlining, gone);
      for (Path file : result.paths()) {
        String text = Change.NONE.text(result, file);
        if (!text.equals(Change.NONE.text(program, file))) {
          Files.write(file, requireNonNull(batch.inputs().get(file)).file().withText(text).bytes());
        }
      }
      gone.forEach(it -> helpers.add(new Helper(function(it), prefix(program, it))));
      result.globals().forEach(it -> defined.add(it.name()));
      staying += all.size() - gone.size();
    }
    return new InlinedCopy(helpers, staying, defined);
  }

  private static boolean isHelper(Program program, Global global) {
    Expr body = global.definition().value();
    return body != null
        && global.definition().function() != null
        && body.term().atoms() >= MIN_ATOMS
        && program.references().to(global.symbol()).stream()
                .filter(it -> it.role() == Occurrence.Role.CALL)
                .filter(
                    it -> !it.entry().equals(global.entry()) || !body.span().contains(it.span()))
                .count()
            >= MIN_CALLS;
  }

  /**
   * Whether a helper stays small enough once the helpers that it calls are inlined in it. Chains of
   * helpers would otherwise grow without bounds.
   *
   * @param sizes has every helper, with its size then; 0 until that is known
   */
  private static boolean fits(Program program, Global helper, Map<Global, Integer> sizes) {
    if (sizes.getOrDefault(helper, 0) == 0) {
      Expr body = requireNonNull(helper.definition().value());
      sizes.put(helper, Integer.MAX_VALUE);
      int size = body.term().atoms();
      for (Occurrence name : program.references().in(helper.entry())) {
        Global called = program.references().definition(name);
        if (called != null
            && body.span().contains(name.span())
            && sizes.containsKey(called)
            && fits(program, called, sizes)) {
          size += requireNonNull(sizes.get(called));
        }
      }
      sizes.put(helper, size);
    }
    return requireNonNull(sizes.get(helper)) <= MAX_ATOMS;
  }

  private static Function function(Global global) {
    return new Function(
        global.name(),
        requireNonNull(global.definition().function()).binders().stream().map(Node::text).toList(),
        Nodes.within(global.entry(), requireNonNull(global.definition().value()).span()).stream()
            .map(Node::flat)
            .collect(Collectors.joining(" ")));
  }

  /** The longest start of its name, short of the last word, that most of its file's names have. */
  private static List<String> prefix(Program program, Global global) {
    List<List<String>> others =
        program.globalsIn(global.location().path()).stream()
            .filter(it -> !it.equals(global))
            .map(it -> Likeness.words(it.name()))
            .toList();
    List<String> words = Likeness.words(global.name());
    return Stream.iterate(1, size -> size < words.size(), size -> size + 1)
        .map(size -> words.subList(0, size))
        .filter(
            start ->
                others.stream()
                            .filter(it -> it.size() > start.size())
                            .filter(it -> it.subList(0, start.size()).equals(start))
                            .count()
                        * 2
                    > others.size())
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path name = from.relativize(file);
        if (!name.startsWith(".git")) {
          Files.createDirectories(to.resolve(name).getParent());
          Files.write(to.resolve(name), Files.readAllBytes(file));
        }
      }
    }
  }
}
