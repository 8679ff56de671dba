package dev.refrain.project;

import dev.refrain.memo.Fact;
import dev.refrain.memo.Memo;
import dev.refrain.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One look at the files that are no part of a project but bear on it: its builds and the installed
 * libraries. A keystroke uses what has been seen. The next look, which comes with each scan of the
 * project's own files, keeps nothing but the parse of files that have not changed.
 */
public final class DiskLook {
  private static final int MAX_FILES_KEPT = 20_000;
  private static final Memo<List<Object>, Object> BY_STAMP = Memo.recent(MAX_FILES_KEPT);
  private static final Memo<List<Object>, Object> BY_TEXT = Memo.recent(MAX_FILES_KEPT);

  private static volatile DiskLook current = new DiskLook();

  private final Memo<List<Object>, Object> seen = new Memo<>();

  private DiskLook() {}

  public static DiskLook current() {
    return current;
  }

  public static void again() {
    current = new DiskLook();
  }

  /**
   * Makes a {@link Fact} of something that is found on the disk, and finds it once in each look.
   */
  @SuppressWarnings("unchecked") // The key holds the function that gave the value.
  public static <K, V> Function<K, V> once(Function<K, V> find) {
    Fact<DiskLook, K, V> fact =
        new Fact<>(
            DiskLook.class,
            (look, key) -> (V) look.seen.get(List.of(find, key), unseen -> find.apply(key)));
    return key -> fact.of(current, key);
  }

  /** What a parser makes of a file: the very same, while the text is and the parsers are equal. */
  @SuppressWarnings("unchecked") // The key holds the function that gave the value.
  public static <V> Optional<V> read(Path file, Function<TextFile, V> parser) {
    FileStamp stamp = FileStamp.of(file);
    if (stamp == null) {
      return Optional.empty();
    }
    Supplier<Object> parse =
        () -> {
          TextFile text = TextFile.read(file);
          return BY_TEXT.get(List.of(parser, text), unseen -> parser.apply(text));
        };
    try {
      return Optional.of(
          (V)
              (stamp.isSettled()
                  ? BY_STAMP.get(List.of(parser, file, stamp), unseen -> parse.get())
                  : parse.get()));
    } catch (InputException unreadable) {
      // It is then as good as missing, which leaves more code unknown, and none misread.
      return Optional.empty();
    }
  }
}
