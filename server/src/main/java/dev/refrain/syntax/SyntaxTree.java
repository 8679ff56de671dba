package dev.refrain.syntax;

import dev.refrain.memo.Once;
import dev.refrain.syntax.Review.Doubts;
import dev.refrain.text.Bisection;
import dev.refrain.text.Lines;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A file as a sequence of forms with only white space between them. Parsing never fails: what
 * cannot be read becomes a broken form with a problem.
 */
public final class SyntaxTree {
  private final String text;
  private final Lexicon lexicon;
  private final String lineEnding;
  private final List<PlacedForm> forms;
  private final Doubts doubts;
  private boolean readOnly;
  private final Once<Map<String, Integer>> words = new Once<>();

  private SyntaxTree(String text, Lexicon lexicon, List<PlacedForm> forms, Doubts doubts) {
    this.text = text;
    this.lexicon = lexicon;
    lineEnding = Lines.ending(text);
    this.forms = List.copyOf(forms);
    this.doubts = doubts;
  }

  public static SyntaxTree parse(String text, Lexicon lexicon) {
    return read(text, lexicon, new ArrayList<>(), offset -> null);
  }

  /** The tree of an edited text. It equals a fresh parse and shares the untouched forms. */
  public SyntaxTree reparse(String newText) {
    if (text.equals(newText)) {
      return this;
    }
    int prefix = commonPrefix(text, newText);
    int growth = newText.length() - text.length();
    int suffixStart = newText.length() - commonSuffix(text, newText, prefix);
    List<PlacedForm> kept = new ArrayList<>();
    for (PlacedForm old : forms) {
      // How a form with a problem reads depends on all the text after it.
      if (old.offset() + old.form().reach > prefix || !old.form().problems().isEmpty()) {
        break;
      }
      kept.add(place(old.form(), old.offset()));
    }
    return read(
        newText,
        lexicon,
        kept,
        offset -> offset > suffixStart ? startingAt(offset - growth) : null);
  }

  /** The same text as another lexicon reads it, sharing the forms that both read alike. */
  public SyntaxTree readAs(Lexicon other, Predicate<PlacedForm> readAlike) {
    boolean same =
        other.grammar().equals(lexicon.grammar())
            && Objects.equals(other.markers(), lexicon.markers());
    return read(
        text,
        other,
        new ArrayList<>(),
        offset -> {
          PlacedForm old = startingAt(offset);
          return old != null && (same || readAlike.test(old)) ? old : null;
        });
  }

  /** Reads on after some forms. Where a form is known to start, it is not read again. */
  private static SyntaxTree read(
      String text,
      Lexicon lexicon,
      List<PlacedForm> forms,
      IntFunction<@Nullable PlacedForm> known) {
    FormReader reader = new FormReader(text, lexicon);
    int offset = forms.isEmpty() ? 0 : forms.get(forms.size() - 1).end();
    while (true) {
      // Past the blanks that every grammar has, a known form needs no lexer to be found.
      offset = afterPlainBlanks(text, offset);
      PlacedForm old = known.apply(offset);
      if (old == null && (offset = reader.nextStart(offset)) == text.length()) {
        break;
      }
      old = old == null ? known.apply(offset) : old;
      Form form = old == null ? reader.read(offset) : old.form();
      forms.add(place(form, offset));
      offset += form.text().length();
    }
    Casualties.mark(text, forms);
    SyntaxTree tree = new SyntaxTree(text, lexicon, forms, Doubts.NONE);
    Doubts doubts = lexicon.review().of(tree);
    if (doubts.forms().isEmpty() && doubts.names().isEmpty()) {
      return tree;
    }
    forms.replaceAll(it -> doubts.forms().containsKey(it.form()) ? it.asBroken() : it);
    return new SyntaxTree(text, lexicon, forms, doubts);
  }

  private static int afterPlainBlanks(String text, int offset) {
    int end = offset;
    while (end < text.length() && " \t\n\r".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  /** The same text with every form marked broken: its names count, but nothing in it is edited. */
  public SyntaxTree readOnly() {
    SyntaxTree copy =
        new SyntaxTree(text, lexicon, forms.stream().map(PlacedForm::asBroken).toList(), doubts);
    copy.readOnly = true;
    return copy;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  /** Why a form without an error is left alone, as a phrase to follow "a form that". */
  public Optional<String> doubtAbout(Form form) {
    return Optional.ofNullable(doubts.forms().get(form));
  }

  /** The names that this file may use, assign or define although its trees do not show it. */
  public Set<String> hiddenNames() {
    return doubts.names();
  }

  public String text() {
    return text;
  }

  /** How this file reads. Whatever reads its text again, or a part of it, must use the same. */
  public Lexicon lexicon() {
    return lexicon;
  }

  /** The line ending that new lines in this file get. */
  public String lineEnding() {
    return lineEnding;
  }

  public List<PlacedForm> forms() {
    return forms;
  }

  /** The datum of each form that has one, broken or not. */
  public List<Node> data() {
    List<Node> data = new ArrayList<>();
    for (PlacedForm placed : forms) {
      Node datum = placed.form().datum();
      if (datum != null) {
        data.add(datum);
      }
    }
    return data;
  }

  /** How often each atom and string is written, be it bound, free, quoted or in a broken form. */
  public Map<String, Integer> words() {
    return words.get(this::countWords);
  }

  private Map<String, Integer> countWords() {
    Map<String, Integer> counts = new HashMap<>();
    for (Node datum : data()) {
      datum.forEach(node -> counts.merge(node.text(), 1, Integer::sum));
    }
    hiddenNames().forEach(name -> counts.putIfAbsent(name, 1));
    return Collections.unmodifiableMap(counts);
  }

  /** The last form that a cursor at this offset touches. */
  public @Nullable PlacedForm formAt(int offset) {
    int last = Bisection.firstFailing(0, forms.size(), i -> forms.get(i).offset() <= offset) - 1;
    return last >= 0 && offset <= forms.get(last).end() ? forms.get(last) : null;
  }

  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    for (PlacedForm placed : forms) {
      for (Problem problem : placed.form().problems()) {
        problems.add(problem.shift(placed.offset()));
      }
    }
    return problems;
  }

  private @Nullable PlacedForm startingAt(int offset) {
    PlacedForm placed = formAt(offset);
    return placed != null && placed.offset() == offset ? placed : null;
  }

  private static PlacedForm place(Form form, int offset) {
    return new PlacedForm(form, offset, !form.problems().isEmpty());
  }

  private static int commonPrefix(String a, String b) {
    int limit = Math.min(a.length(), b.length());
    int length = 0;
    while (length < limit && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  private static int commonSuffix(String a, String b, int prefix) {
    int limit = Math.min(a.length(), b.length()) - prefix;
    int length = 0;
    while (length < limit
        && a.charAt(a.length() - 1 - length) == b.charAt(b.length() - 1 - length)) {
      length++;
    }
    return length;
  }
}
