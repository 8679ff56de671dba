package dev.refrain.dialect;

import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import dev.refrain.text.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a language's programmers name things, read from a table. Every row is optional:
 *
 * <pre>
 * group      comparison     = &lt; ...=?     names of a {@link Group}; ... is any text
 * operands   map,for-each   proc items    what each operand is called; - for nothing
 * number     *              factor        what a written-out number among them is called
 * verb       print          display write the word for code that ends in such a call
 * parameter  procedure      proc f        names for a {@link Kind} of value, best first
 * mark       predicate      ? -p          the spellings of a {@link Mark}, the usual one first
 * </pre>
 *
 * <p>Rows of one group add up. Any other row replaces an earlier one for the same thing.
 */
public final class NamingCustoms {
  /** Names that do a like job. */
  public enum Group {
    /** Says little about what the code around it is for: arithmetic, temporaries. */
    BLAND,
    /** Says nothing at all, and never enters a name. */
    MUTE,
    PREDICATE,
    NEGATION,
    EQUALITY,
    /** Compares by order. */
    ORDERING,
    ARITHMETIC,
    INCREASE,
    DECREASE,
    MUTATION,
    /** Reports an error. */
    FAILURE,
    /** Asserts something for a test. */
    CHECK,
    /** Joins strings. */
    CONCATENATION,
    /** Puts an item before a list. */
    PREPEND,
    /** Gives a list's first item. */
    FIRST,
    /** Gives a list without its first item. */
    REST,
    /** Tests for the empty list. */
    EMPTY
  }

  /** What a parameter may stand for, when nothing more is known of it. */
  public enum Kind {
    PROCEDURE,
    THUNK,
    PREDICATE,
    EQUALITY,
    ORDERING,
    /** A function that combines values, such as a sum. */
    OPERATOR,
    INTEGER,
    NUMBER,
    /** Something that is computed with, and is not written out as a number. */
    QUANTITY,
    STRING,
    /** A string with directives. */
    TEMPLATE,
    CHARACTER,
    BOOLEAN,
    SYMBOL,
    LIST,
    /** The name of the function to blame for an error. */
    CALLER,
    /** Anything else that no site writes out as a literal. */
    PART,
    OTHER
  }

  /** What a name may carry beside its words. */
  public enum Mark {
    /** Ends the name of a test. */
    PREDICATE,
    /** Ends the name of a function that changes something. */
    MUTATION,
    /** Ends a prefix that says whose name it is, as the colon in {@code json:parse} does. */
    QUALIFIER,
    /** Ends the prefix of a private function, whatever ends that of the file's other names. */
    PRIVATE,
    /** Stands for "to" in the name of a conversion. */
    CONVERSION,
    /** Makes of a function's name, for which ... stands, that of the helper that does its work. */
    HELPER
  }

  /** Stands for any text in a row. */
  public static final String ANY = "...";

  private final Map<Group, Predicate<String>> groups = new EnumMap<>(Group.class);
  private final Map<String, List<String>> operands = new HashMap<>();
  private final Map<String, String> numbers = new HashMap<>();
  private final Map<String, String> verbs = new HashMap<>();
  private final Map<Kind, List<String>> parameters = new EnumMap<>(Kind.class);
  private final Map<Mark, List<String>> marks = new EnumMap<>(Mark.class);

  public NamingCustoms(String table) {
    Map<Group, List<String>> members = new EnumMap<>(Group.class);
    table
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith(";"))
        .forEach(line -> add(List.of(line.strip().split(" +")), members));
    members.forEach((group, names) -> groups.put(group, anyOf(names)));
  }

  /** The table that is made of some files which lie beside a class. */
  public static NamingCustoms load(Class<?> owner, String... files) {
    return new NamingCustoms(
        Arrays.stream(files)
            .map(file -> Resources.text(owner, file))
            .collect(Collectors.joining("\n")));
  }

  private void add(List<String> row, Map<Group, List<String>> members) {
    String key = row.get(1);
    String constant = key.toUpperCase(Locale.ROOT);
    List<String> values = row.subList(2, row.size());
    switch (row.get(0)) {
      case "group" ->
          members.computeIfAbsent(Group.valueOf(constant), it -> new ArrayList<>()).addAll(values);
      case "operands" -> List.of(key.split(",")).forEach(it -> operands.put(it, values));
      case "number" -> List.of(key.split(",")).forEach(it -> numbers.put(it, values.get(0)));
      case "verb" -> values.forEach(it -> verbs.put(it, key));
      case "parameter" -> parameters.put(Kind.valueOf(constant), values);
      case "mark" -> marks.put(Mark.valueOf(constant), values);
      default -> throw new IllegalArgumentException("unknown row: " + String.join(" ", row));
    }
  }

  private static Predicate<String> anyOf(List<String> members) {
    Set<String> whole = Set.copyOf(members);
    String[][] gapped =
        members.stream()
            .filter(it -> it.contains(ANY))
            .map(it -> it.split(Pattern.quote(ANY), -1))
            .toArray(String[][]::new);
    return name -> {
      boolean fits = whole.contains(name);
      for (int i = 0; !fits && i < gapped.length; i++) {
        fits = fits(name, gapped[i]);
      }
      return fits;
    };
  }

  /** Whether a name is some parts in order, with any text between them. */
  private static boolean fits(String name, String[] parts) {
    int at = name.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; at >= 0 && i < parts.length - 1; i++) {
      at = name.indexOf(parts[i], at);
      at += at < 0 ? 0 : parts[i].length();
    }
    String last = parts[parts.length - 1];
    return at >= 0 && name.length() - last.length() >= at && name.endsWith(last);
  }

  public boolean is(Group group, String name) {
    Predicate<String> members = groups.get(group);
    return members != null && members.test(name);
  }

  /** Whether code is a test's assertion: a form that reports, or a call of a helper that does. */
  public boolean isCheck(Term code) {
    Op op = code.op();
    return (op.kind() == Op.Kind.FORM && op.role() == Role.REPORT)
        || (op.arity() > 0 && is(Group.CHECK, code.child(0).op().name()));
  }

  /** What an operand, counted from 0, is called. The last name serves any further operands. */
  public Optional<String> operand(String operator, int index) {
    return Optional.ofNullable(operands.get(operator))
        .map(names -> names.get(Math.min(index, names.size() - 1)))
        .filter(name -> !name.equals("-"));
  }

  /** What a number is called that is written out as an operand. */
  public Optional<String> number(String operator) {
    return Optional.ofNullable(numbers.get(operator));
  }

  public Optional<String> verb(String operator) {
    return Optional.ofNullable(verbs.get(operator));
  }

  public List<String> parameters(Kind kind) {
    return parameters.getOrDefault(kind, List.of());
  }

  public List<String> marks(Mark mark) {
    return marks.getOrDefault(mark, List.of());
  }
}
