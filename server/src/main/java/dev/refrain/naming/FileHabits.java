package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Mark;
import dev.refrain.memo.Once;
import dev.refrain.program.Program;
import dev.refrain.text.WordSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How one file spells the names that it defines. No other file has a say. */
final class FileHabits {
  /** How many names it takes to make a habit. */
  private static final int ENOUGH = 2;

  /** Nobody else is likely to think of a name with this many letters. */
  private static final int RARE_LENGTH = 12;

  private final Program program;
  private final Path file;
  private final NamingCustoms customs;
  private final Set<String> names;
  private final String separator;
  private final String commonStart;
  private final Set<List<String>> stems = new HashSet<>();
  private final Once<Siblings> siblings = new Once<>();

  FileHabits(Program program, Path file) {
    this.program = program;
    this.file = file;
    customs = program.dialect().naming();
    names =
        program.entries(file).stream()
            .flatMap(entry -> entry.item().definitions().stream())
            .map(definition -> definition.name().text())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    boolean underscores =
        count(it -> it.matches(".*\\p{Ll}_.*")) > count(it -> it.indexOf('-') > 0);
    separator = underscores ? "_" : "-";
    commonStart = mustSign() ? leadingWords() : "";
    names.forEach(name -> stems.add(words(name)));
  }

  private int count(Predicate<String> test) {
    return (int) names.stream().filter(test).count();
  }

  /** The words of a name, without its prefix and its mark. */
  List<String> words(String name) {
    String bare =
        name.substring(
            Math.max(
                qualifier(name).length(),
                (!commonStart.isEmpty() && name.startsWith(commonStart))
                    ? commonStart.length()
                    : packageOf(name).length()));
    return NameWords.of(bare.substring(0, bare.length() - markOf(bare).length()));
  }

  /** Where every name starts with its package's, the first word if the file knows that package. */
  private String packageOf(String name) {
    String start = oneWordMore("", name);
    return !customs.marks(Mark.PRIVATE).isEmpty()
            && start.length() < name.length()
            && (baseName().startsWith(start) || count(it -> it.startsWith(start)) >= ENOUGH)
        ? start
        : "";
  }

  /** Such as {@code json:} of {@code json:parse}; else empty. */
  private String qualifier(String name) {
    for (String mark : customs.marks(Mark.QUALIFIER)) {
      int end = name.indexOf(mark) + mark.length();
      // In set-point:x, the colon is part of an accessor's name.
      if (end > mark.length() && end < name.length() && !isVerbPhrase(name.substring(0, end))) {
        return name.substring(0, name.startsWith(mark, end) ? end + mark.length() : end);
      }
    }
    return "";
  }

  private static boolean isVerbPhrase(String text) {
    List<String> words = NameWords.of(text);
    return words.size() > 1 && English.startsWithVerb(words);
  }

  /** The ending that says that a name is a test's or a mutation's; else empty. */
  String markOf(String name) {
    for (Mark mark : List.of(Mark.PREDICATE, Mark.MUTATION)) {
      for (String ending : customs.marks(mark)) {
        if (name.endsWith(ending) && name.length() > ending.length()) {
          return ending;
        }
      }
    }
    return "";
  }

  /** How the file ends the name of a test. */
  String predicateMark() {
    return customs.marks(Mark.PREDICATE).stream()
        .max(Comparator.comparingInt(mark -> count(name -> name.endsWith(mark))))
        .orElse("");
  }

  /** How the file ends the name of a mutation: in nothing, if its own setters mostly do. */
  String mutationMark() {
    String mark = customs.marks(Mark.MUTATION).stream().findFirst().orElse("");
    int unmarked = count(name -> words(name).contains("set") && !name.endsWith(mark));
    return unmarked >= ENOUGH && unmarked > count(name -> name.endsWith(mark)) ? "" : mark;
  }

  /** The helper of a function, marked as the file marks its helpers, or else as is usual. */
  Optional<String> helperOf(String stem) {
    List<String> patterns = customs.marks(Mark.HELPER);
    return patterns.stream()
        .filter(
            pattern ->
                names.stream().anyMatch(it -> names.contains(pattern.replace(WordSet.ANY, it))))
        .findFirst()
        .or(() -> patterns.stream().findFirst())
        .map(pattern -> pattern.replace(WordSet.ANY, stem));
  }

  /** Whether a name of the file has just these words, whatever its prefix and its mark. */
  boolean hasStem(List<String> words) {
    return stems.contains(words);
  }

  boolean hasWord(String word) {
    return stems.stream().anyMatch(stem -> stem.contains(word));
  }

  Siblings siblings() {
    return siblings.get(() -> new Siblings(program, file));
  }

  /**
   * A whole name.
   *
   * @param stem words with hyphens between them
   * @param holders the names of the definitions that hold the sites
   * @param exported whether other files call it
   */
  String spell(String stem, String mark, List<String> holders, boolean exported) {
    String prefix = ownPrefix(holders, exported);
    if (prefix.isEmpty() && mustSign() && !isSigned(stem)) {
      prefix = signature();
    }
    String repeated = String.join("-", NameWords.of(prefix)) + "-";
    String rest = stem.startsWith(repeated) ? stem.substring(repeated.length()) : stem;
    String name = prefix + rest.replace("-", separator);
    for (String arrow : customs.marks(Mark.CONVERSION)) {
      if (holders.stream().anyMatch(it -> it.contains(arrow))) {
        name = name.replaceFirst("(-|^|(?<=\\p{Punct}))to-", arrow);
      }
    }
    return name + mark;
  }

  /** Whether a name gets a prefix, which says what it is about, from these holders. */
  boolean isPrefixed(List<String> holders) {
    return !ownPrefix(holders, false).isEmpty();
  }

  /** A long name is unlikely elsewhere, unless every name starts with its package's. */
  private boolean isSigned(String stem) {
    return customs.marks(Mark.PRIVATE).isEmpty()
        && String.join("", NameWords.of(stem)).length() >= RARE_LENGTH;
  }

  private String baseName() {
    return String.valueOf(file.getFileName())
        .replaceFirst("\\.[^.]*$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** A file that is no module shares its globals with files that we may never see. */
  private boolean mustSign() {
    return program.dialect().modules().hasUnseenNeighbours()
        && program.graph().isOutsideModules(file)
        && program.graph().fileSet(file).library() == null;
  }

  /**
   * The prefix that the file's definitions really share; else empty. A module's private names need
   * none, so there it must be on nearly all, or on all the functions that call the new one.
   */
  private String ownPrefix(List<String> holders, boolean exported) {

    List<String> callers = holders.stream().filter(names::contains).distinct().toList();
    List<String> qualifiers = new ArrayList<>(callers);
    qualifiers.addAll(NameWords.mostCommonFirst(names.stream().map(this::qualifier).toList()));
    qualifiers.replaceAll(it -> qualifier(it + "x"));
    for (String qualifier : qualifiers) {
      int having = count(name -> name.startsWith(qualifier));
      boolean common =
          (mustSign() || exported) ? having * 5 >= names.size() : having * 4 >= names.size() * 3;
      boolean ofCallers =
          callers.size() >= ENOUGH && callers.stream().allMatch(it -> it.startsWith(qualifier));
      if (!qualifier.isEmpty() && having >= ENOUGH && (common || ofCallers)) {
        return asPrivate(qualifier);
      }
    }
    boolean apart =
        customs.marks(Mark.PRIVATE).isEmpty()
            && callers.size() >= ENOUGH
            && callers.stream().noneMatch(it -> it.startsWith(commonStart));
    return apart ? "" : asPrivate(commonStart);
  }

  /** The words, with their last separator, that most of the file's names start with. */
  private String leadingWords() {
    // Where private names carry their package's, that is the file's own if it is at all usual.
    String own = baseName() + separator;
    if (!customs.marks(Mark.PRIVATE).isEmpty()
        && count(name -> name.startsWith(own)) * 2 >= Math.max(1, names.size())) {
      return own;
    }
    String start =
        NameWords.mostCommonFirst(names.stream().map(name -> oneWordMore("", name)).toList())
            .stream()
            .findFirst()
            .orElse("");
    List<String> having = names.stream().filter(name -> name.startsWith(start)).toList();
    List<String> words = NameWords.of(start);
    if (words.isEmpty()
        || having.size() < ENOUGH
        || having.size() * 2 <= names.size()
        || !qualifier(start).isEmpty()
        || English.startsWithVerb(words)
        || isCommon(words.get(0))) {
      return "";
    }
    String longer = oneWordMore(start, having.get(0));
    boolean shared = having.stream().allMatch(it -> it.startsWith(longer));
    return shared && English.verbIn(NameWords.of(longer)).isEmpty() ? longer : start;
  }

  private String oneWordMore(String start, String name) {
    int end = name.indexOf(separator, start.length()) + 1;
    boolean arrow =
        customs.marks(Mark.CONVERSION).stream().anyMatch(it -> name.startsWith(it, end - 1));
    return name.substring(0, arrow ? start.length() : Math.max(start.length(), end));
  }

  /** Whether anybody's names may start with a word, as with that of a standard type. */
  private boolean isCommon(String word) {
    return word.length() < 2 || customs.is(NamingCustoms.Group.BLAND, word + predicateMark());
  }

  /** The file's own name, ended as its qualified names are, if it has any. */
  private String signature() {
    String name = baseName().replaceAll("[^\\p{L}\\p{N}_]+", separator);
    String ending =
        customs.marks(Mark.QUALIFIER).stream()
            .filter(mark -> names.stream().anyMatch(it -> qualifier(it).endsWith(mark)))
            .findFirst()
            .orElse(separator);
    boolean word = !name.isEmpty() && Character.isLetter(name.charAt(0));
    return asPrivate((word ? name : "file" + separator + name) + ending);
  }

  private String asPrivate(String prefix) {
    List<String> marks = customs.marks(Mark.PRIVATE);
    return prefix.isEmpty() || marks.isEmpty()
        ? prefix
        : prefix.replaceFirst("[^\\p{L}\\p{N}]+$", "") + marks.get(0);
  }
}
