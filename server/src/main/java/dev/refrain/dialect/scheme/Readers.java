package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Source;
import dev.refrain.learn.Workers;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the reader of each Scheme file. A file without signs of its own follows the nearest
 * folder that has files with some.
 */
final class Readers {
  /** A file before its project is known. Its tree may be by any reader. */
  private record Draft(Path path, SyntaxTree tree, ReaderChoice.Evidence evidence) {}

  private final Map<Path, Set<Target>> signsBelow = new HashMap<>();
  private final Handling handling;

  private Readers(List<Draft> drafts) {
    handling = Handling.ofAll(drafts.stream().map(it -> it.evidence.handling()).toList());
    for (Draft draft : drafts) {
      if (draft.evidence.signs().isEmpty()) {
        continue;
      }
      for (Path folder = parent(draft.path); folder != null; folder = folder.getParent()) {
        signsBelow
            .computeIfAbsent(folder, key -> EnumSet.noneOf(Target.class))
            .add(Target.of(draft.evidence.signs()));
      }
    }
  }

  static List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    List<Draft> drafts =
        Workers.map(
            List.copyOf(texts.entrySet()),
            file -> draft(file.getKey(), file.getValue(), previous.apply(file.getKey())));
    Readers readers = new Readers(drafts);
    return Workers.map(
        drafts,
        draft -> {
          SyntaxTree tree = readers.settle(draft);
          Source old = previous.apply(draft.path);
          return old != null && old.tree() == tree ? old : new Source(draft.path, tree);
        });
  }

  private static Draft draft(Path path, String text, @Nullable Source old) {
    Lexicon neutral = SchemeReader.R7RS.lexicon();
    SyntaxTree tree = old == null ? SyntaxTree.parse(text, neutral) : old.tree().reparse(text);
    if (old != null
        && old.tree() == tree
        && tree.lexicon().review() instanceof ReaderChoice known) {
      return new Draft(path, tree, known.evidence());
    }
    SyntaxTree plain = old == null ? tree : Portable.readAs(tree, neutral);
    return new Draft(
        path, tree, new ReaderChoice.Evidence(Signs.in(path, plain), Handling.in(path, plain)));
  }

  private SyntaxTree settle(Draft draft) {
    Set<Target> signs = draft.evidence.signs();
    Target target = Target.of(signs.isEmpty() ? signsNear(draft.path) : signs);
    ReaderChoice reading =
        new ReaderChoice(
            target, handling.folds(draft.path), handling.opens(draft.path), draft.evidence);
    Lexicon likeliest = reading.by(target.readers().get(0));
    SyntaxTree tree =
        likeliest.equals(draft.tree.lexicon())
            ? draft.tree
            : Portable.readAs(draft.tree, likeliest);
    // An error is reported only if no reader that the file may be meant for does without it.
    for (SchemeReader reader : (signs.isEmpty() ? Target.UNKNOWN : target).readers()) {
      if (tree.problems().isEmpty()) {
        break;
      }
      if (Portable.readAs(tree, reader.lexicon()).problems().isEmpty()) {
        Target told = target.readers().contains(reader) ? target : Target.UNKNOWN;
        Lexicon other =
            new ReaderChoice(told, reading.folded(), reading.data(), draft.evidence).by(reader);
        return other.equals(draft.tree.lexicon()) ? draft.tree : Portable.readAs(tree, other);
      }
    }
    return tree;
  }

  private Set<Target> signsNear(Path file) {
    for (Path folder = parent(file); folder != null; folder = folder.getParent()) {
      Set<Target> signs = signsBelow.get(folder);
      if (signs != null) {
        return signs;
      }
    }
    return Set.of();
  }

  private static @Nullable Path parent(Path file) {
    return file.toAbsolutePath().normalize().getParent();
  }
}
