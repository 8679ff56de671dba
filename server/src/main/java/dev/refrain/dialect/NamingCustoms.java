package dev.refrain.dialect;

import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Word;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a language's programmers name things, read from a table. Every row is optional:
 *
 * <pre>
 * group      comparison     = &lt; ...=?     names of a {@link Group}; ... is any text
 * operands   map,for-each   proc items    what each operand is called; - for nothing
 * number     *              factor        what a written-out number among them is called
 * verb       print          display write the word for code that ends in such a call
 * idiom      sum            fold +        the word for code that calls the first and has the rest
 * parameter  procedure      proc f        names for a {@link Kind} of value, best first
 * mark       predicate      ? -p          the spellings of a {@link Mark}, the usual one first
 * </pre>
 *
 * <p>Rows of one group add up, and so do idioms. Any other row replaces an earlier one for the same
 * thing.
 */
public final class NamingCustoms {
  /** Names that do a like job. */
  public enum Group {
    /** Says little about what the code around it is for: arithmetic, temporaries. */
    BLAND,
    /** Says nothing at all, and never enters a name. */
    MUTE,
    PREDICATE,
    EQUALITY,
    /** Compares by order. */
    ORDERING,
    ARITHMETIC,
    MUTATION,
    /** Reports an error. */
    FAILURE,
    /** Asserts something for a test. */
    CHECK,
    /** Joins strings. */
    CONCATENATION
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

  /** Well-known code: its result is a call of the first global, and it has few beyond these. */
  public record Idiom(String name, List<String> globals) {}

  private final List<Idiom> idioms = new ArrayList<>();
  private final Map<Group, WordSet> groups = new EnumMap<>(Group.class);
  private final Map<String, List<String>> operands = new HashMap<>();
  private final Map<String, String> numbers = new HashMap<>();
  private final Map<String, String> verbs = new HashMap<>();
  private final Map<Kind, List<String>> parameters = new EnumMap<>(Kind.class);
  private final Map<Mark, List<String>> marks = new EnumMap<>(Mark.class);

  NamingCustoms(List<Line> rows) {
    Map<Group, List<String>> members = new EnumMap<>(Group.class);
    rows.forEach(row -> add(row, members));
    members.forEach((group, names) -> groups.put(group, new WordSet(names)));
  }

  private void add(Line row, Map<Group, List<String>> members) {
    row.value(1, "a row of [names] has at least three words");
    Word key = row.values().get(0);
    List<String> heads = List.of(key.text().split(","));
    List<String> values = row.texts().subList(1, row.values().size());
    switch (row.first().text()) {
      case "group" ->
          members
              .computeIfAbsent(key.constant(Group.class), it -> new ArrayList<>())
              .addAll(values);
      case "operands" -> heads.forEach(it -> operands.put(it, values));
      case "number" -> heads.forEach(it -> numbers.put(it, values.get(0)));
      case "verb" -> values.forEach(it -> verbs.put(it, key.text()));
      case "idiom" -> idioms.add(new Idiom(key.text(), values));
      case "parameter" -> parameters.put(key.constant(Kind.class), values);
      case "mark" -> marks.put(key.constant(Mark.class), values);
      default ->
          throw row.first()
              .bad(
                  "a row of [names] starts with group, operands, number, verb, idiom, parameter or mark");
    }
  }

  public boolean is(Group group, String name) {
    WordSet members = groups.get(group);
    return members != null && members.has(name);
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

  public List<Idiom> idioms() {
    return idioms;
  }

  public List<String> parameters(Kind kind) {
    return parameters.getOrDefault(kind, List.of());
  }

  public List<String> marks(Mark mark) {
    return marks.getOrDefault(mark, List.of());
  }
}
