package dev.refrain.program;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Plugin;
import dev.refrain.dialect.clojure.Clojure;
import dev.refrain.dialect.elisp.EmacsLisp;
import dev.refrain.dialect.file.BadDialect;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.DialectReader;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.plain.PlainLanguage;
import dev.refrain.dialect.scheme.Scheme;
import dev.refrain.dialect.smt.SmtLib;
import dev.refrain.project.Languages;
import dev.refrain.project.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The languages of a project: those that come with Refrain, and those that it declares. Immutable.
 */
public final class Dialects {
  /** Those that come with Refrain. */
  public static final List<Dialect> ALL =
      BuiltIn.LANGUAGES.stream().map(id -> dialect(BuiltIn.file(id))).toList();

  public static final Dialects BUILT_IN = new Dialects(ALL, Set.of(), Map.of(), List.of());
  public static final Dialect RFN = builtIn("refrain");

  /** The settings of a project without a {@code refrain.json}. */
  public static final Settings DEFAULT_SETTINGS = Settings.defaults(BUILT_IN.languages);

  private final List<Dialect> all;
  private final Languages languages;
  private final Map<Path, Optional<String>> texts;
  private final List<BadDialect.Fault> faults;

  private Dialects(
      List<Dialect> all,
      Set<String> claimed,
      Map<Path, Optional<String>> texts,
      List<BadDialect.Fault> faults) {
    this.all = List.copyOf(all);
    this.texts = texts;
    this.faults = List.copyOf(faults);
    Map<String, String> ids = new LinkedHashMap<>();
    for (Dialect dialect : all) {
      dialect.extensions().stream()
          .filter(ending -> !claimed.contains(ending) || !ALL.contains(dialect))
          .forEach(ending -> ids.put(ending, dialect.id()));
    }
    languages = new Languages(ids, claimed);
  }

  private static Dialect dialect(DialectFile file) {
    return new Dialect(file, Dialects::plugin);
  }

  private static Plugin plugin(DialectFile file) {
    return switch (file.word(Key.PLUGIN)) {
      case "scheme" -> new Scheme(file);
      case "clojure" -> new Clojure(file);
      case "emacs-lisp" -> new EmacsLisp(file);
      case "smt-lib" -> new SmtLib(file);
      default -> new PlainLanguage(file);
    };
  }

  /**
   * The built-in languages and those of some {@code .dialect} files. A file with an error declares
   * nothing, and the endings that it claims are then in no language.
   *
   * @param read gives the text of a file, or null if that cannot be read
   */
  public static Dialects declaredIn(List<Path> files, Function<Path, @Nullable String> read) {
    Map<Path, Optional<String>> texts = new LinkedHashMap<>();
    Function<Path, @Nullable String> text =
        path -> texts.computeIfAbsent(path, it -> Optional.ofNullable(read.apply(it))).orElse(null);
    List<Dialect> all = new ArrayList<>(ALL);
    Set<String> claimed = new HashSet<>();
    Set<BadDialect.Fault> faults = new LinkedHashSet<>();
    for (Path file : files) {
      String own = text.apply(file);
      try {
        if (own != null) {
          Dialect dialect = dialect(new DialectReader(text).read(file));
          Consistency.check(dialect, all, claimed);
          all.add(dialect);
        }
      } catch (BadDialect bad) {
        faults.addAll(bad.faults());
      }
      claimed.addAll(own == null ? List.of() : DialectReader.endings(file, own));
    }
    return files.isEmpty() ? BUILT_IN : new Dialects(all, claimed, texts, List.copyOf(faults));
  }

  public static Dialect builtIn(String id) {
    return requireNonNull(BUILT_IN.withId(id), id);
  }

  /** The built-in language of a file, by its ending in any case. */
  public static @Nullable Dialect of(Path file) {
    return BUILT_IN.of(file, DEFAULT_SETTINGS);
  }

  /** The language of a project's file; null too if the project has turned that language off. */
  public @Nullable Dialect of(Path file, Settings settings) {
    return withId(settings.languages().of(file));
  }

  public @Nullable Dialect withId(@Nullable String id) {
    return all.stream().filter(dialect -> dialect.id().equals(id)).findAny().orElse(null);
  }

  public List<Dialect> all() {
    return all;
  }

  /** Reads the {@code refrain.json} of a project that has these languages. */
  public Settings settings(String text) {
    return Settings.parse(text, languages, form -> all.stream().anyMatch(it -> it.hasForm(form)));
  }

  /** The files that were looked for, each with its text if it could be read. */
  public Map<Path, Optional<String>> texts() {
    return Collections.unmodifiableMap(texts);
  }

  public List<BadDialect.Fault> faults() {
    return faults;
  }
}
