package dev.refrain.dialect.forms;

import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Section;
import dev.refrain.dialect.file.Word;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The special forms of one language. A line is {@code keywords indent role effect pattern}, or
 * {@code name = pattern}. The first row of a keyword that fits a use says what it is.
 */
public final class FormTable {
  private static final int MAX_LEADING = 20;

  private record Row(int leading, Role role, Effect effect, @Nullable Piece pattern) {}

  private final Map<String, List<Row>> rows = new HashMap<>();
  private final Map<String, Piece> pieces = new HashMap<>(Terminals.ALL);
  private final Traits traits;
  private final Style style;
  private final Set<String> indented;

  /** What a project has added to a language with a plug-in. */
  private final WordSet added;

  /**
   * The table of a language's file.
   *
   * @param own the words that its patterns use beyond those of every table
   */
  public FormTable(DialectFile file, Map<String, Piece> own) {
    traits = Traits.of(file);
    style = new Style(file);
    indented = Set.copyOf(file.words(Key.INDENT));
    added = new WordSet(file.addedHeads());
    pieces.putAll(own);
    Map<String, Integer> sizes = new HashMap<>();
    boolean inherited = file.has(Key.PLUGIN);
    for (Line row : file.rows(Section.FORMS)) {
      if (inherited && !BuiltIn.wrote(row.first())) {
        // A plug-in's own words are sound only where its rows have them.
        pieces.keySet().retainAll(Terminals.ALL.keySet());
        inherited = false;
      }
      add(row, sizes);
    }
    StencilRows.addTo(this, file);
  }

  private void add(Line line, Map<String, Integer> sizes) {
    String keys = line.first().text();
    Word indent = line.value(0, "a row has keywords, an indent, a role, an effect and a pattern");
    if (indent.text().equals("=")) {
      // The pattern may name itself.
      Piece[] self = new Piece[1];
      pieces.put(keys, (nodes, at, reading) -> self[0].read(nodes, at, reading));
      self[0] = new PatternParser(line, 1, pieces, sizes).named(keys);
      return;
    }
    int leading = indent.text().equals("-") ? Lowering.LIKE_A_CALL : indent.number(MAX_LEADING);
    Role role = line.values().size() == 1 ? Role.NONE : role(line.values().get(1));
    Effect effect =
        line.values().size() == 1
            ? Effect.WRITES
            : line.value(2, "an effect must follow the role").constant(Effect.class);
    Piece pattern =
        line.values().size() == 1 ? null : new PatternParser(line, 3, pieces, sizes).whole();
    for (String key : keys.split(",", -1)) {
      add(key.equals("%lazy") ? Meaning.Keyword.LAZY : key, leading, role, effect, pattern);
    }
  }

  /** Refactorings rely on the parts that a role implies, and only a shape is sure to have them. */
  private static Role role(Word word) {
    if (!word.text().equals("-") && !BuiltIn.wrote(word)) {
      throw word.bad(
          "the role is - in a project's own rows; declare a definition, a function or a let by its shape");
    }
    return word.text().equals("-") ? Role.NONE : word.constant(Role.class);
  }

  void add(String key, int leading, Role role, Effect effect, @Nullable Piece pattern) {
    rows.computeIfAbsent(key, unseen -> new ArrayList<>())
        .add(new Row(leading, role, effect, pattern));
  }

  public Traits traits() {
    return traits;
  }

  public Set<String> keywords() {
    return rows.keySet();
  }

  /** Whether some row says what the operands of a keyword are. */
  public boolean canRead(String key) {
    return rows.containsKey(key) && rows.get(key).get(0).pattern != null;
  }

  /** The role of a keyword's first row, as far as it holds for this keyword. */
  Role role(Meaning.Keyword keyword) {
    List<Row> own = rows.get(keyword.row());
    Role role = own == null ? Role.NONE : own.get(0).role;
    return isLikeness(keyword) && role != Role.DEFINITION ? Role.NONE : role;
  }

  /** Whether a keyword is a macro that is only declared to have the shape that its row says. */
  private boolean isLikeness(Meaning.Keyword keyword) {
    return keyword.guess() != null
        || !keyword.row().equals(keyword.symbol().name())
        || added.has(keyword.row());
  }

  public Use read(Node form, Meaning.Keyword keyword, Names names) {
    for (Row row : rows.getOrDefault(keyword.row(), List.of())) {
      Reading reading = new Reading(names, row.role, row.effect);
      if (fits(form, row, keyword, reading)) {
        if (isLikeness(keyword) && !keyword.row().equals(Meaning.Keyword.LAZY)) {
          reading.weaken();
          reading.restOn(keyword.guess());
        }
        return reading;
      }
    }
    return new Use.Opaque(
        canRead(keyword.row())
            ? new Obstacle(form.head(), "is used in a way that is not understood")
            : new Obstacle(form.head(), "is syntax of unknown shape", Obstacle.Remedy.LIKE));
  }

  private boolean fits(Node form, Row row, Meaning.Keyword keyword, Reading reading) {
    reading.add(new Part.Open(form));
    // Where code has effects, it matters that such a macro is defined before it is used.
    if (isLikeness(keyword) && traits.unknownEffect() == Effect.WRITES) {
      reading.operand(Part.Kind.HEAD, form.child(0), Slot.CLOSED);
    } else {
      reading.word(form.child(0));
      reading.headedBy(keyword.symbol());
    }
    return row.pattern != null
        && row.pattern.read(form.children(), 1, reading) == form.size()
        && reading.add(new Part.Close(form))
        && reading.isUnambiguous();
  }

  /**
   * How many operands come before the body of a list with a head, by the row of that head or else
   * by the row of its spelling.
   */
  public int leadingOperands(String head, Names names, boolean firstIsAtom, int otherwise) {
    String key = names.row(head);
    boolean spelled =
        !rows.containsKey(key) || (key.equals(Meaning.Keyword.LAZY) && rows.containsKey(head));
    List<Row> own = rows.get(spelled ? head : key);
    if (own == null) {
      return otherwise;
    }
    // Where the rows differ, the last is for the form that starts with a name.
    return own.get(firstIsAtom ? own.size() - 1 : 0).leading;
  }

  /**
   * The same, or else by the file's {@code indent} lines. One that spells a head out comes first.
   */
  public int leadingOperands(String head, Names names, boolean firstIsAtom) {
    int given = style.leadingOperands(head, Lowering.LIKE_A_CALL);
    return indented.contains(head) ? given : leadingOperands(head, names, firstIsAtom, given);
  }
}
