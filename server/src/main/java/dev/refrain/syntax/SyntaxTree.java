package dev.refrain.syntax;

import dev.refrain.text.Bisection;
import dev.refrain.text.Lines;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.List;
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

  private SyntaxTree(String text, Lexicon lexicon, List<PlacedForm> forms) {
    this.text = text;
    this.lexicon = lexicon;
    lineEnding = Lines.ending(text);
    this.forms = List.copyOf(forms);
  }

  public static SyntaxTree parse(String text, Lexicon lexicon) {
    return new SyntaxTree("", lexicon, List.of()).reparse(text);
  }

  /** The tree of an edited text. It equals a fresh parse and shares the untouched forms. */
  public SyntaxTree reparse(String newText) {
    int prefix = commonPrefix(text, newText);
    if (prefix == text.length() && prefix == newText.length()) {
      return this;
    }
    int growth = newText.length() - text.length();
    int suffixStart = newText.length() - commonSuffix(text, newText, prefix);

    List<PlacedForm> result = new ArrayList<>();
    int offset = 0;
    for (PlacedForm old : forms) {
      // How a form with a problem reads depends on all the text after it.
      if (looksAt(old) >= prefix || !old.form().problems().isEmpty()) {
        break;
      }
      result.add(place(old.form(), old.offset()));
      offset = old.end();
    }
    FormReader reader = new FormReader(newText, lexicon);
    while ((offset = reader.skipSpace(offset)) < newText.length()) {
      PlacedForm old = offset > suffixStart ? formAt(offset - growth) : null;
      Form form = old != null && old.offset() == offset - growth ? old.form() : reader.read(offset);
      result.add(place(form, offset));
      offset += form.text().length();
    }
    markDoubtful(newText, result);
    return new SyntaxTree(newText, lexicon, result);
  }

  /** The same text with every form marked broken: its names count, but nothing in it is edited. */
  public SyntaxTree readOnly() {
    List<PlacedForm> marked = new ArrayList<>(forms);
    markBroken(marked, 0, marked.size());
    return new SyntaxTree(text, lexicon, marked);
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

  /** How far the reader may have looked to read a form: for the end of a bar or a script header. */
  private int looksAt(PlacedForm placed) {
    String written = lexicon == Lexicon.RFN ? "" : placed.form().text();
    if (written.contains("#!") || written.contains("#{")) {
      return text.length();
    }
    return written.contains("|") || written.contains("'")
        ? Lines.end(text, placed.end()) + 1
        : placed.end();
  }

  private static PlacedForm place(Form form, int offset) {
    return new PlacedForm(form, offset, !form.problems().isEmpty());
  }

  /** Marks the forms that read well but, given an error near them, are not what they seem. */
  private static void markDoubtful(String text, List<PlacedForm> forms) {
    int lastAtMargin = 0;
    int unmarked = 0;
    int lastUnclosedString = -1;
    for (int i = 0; i < forms.size(); i++) {
      PlacedForm placed = forms.get(i);
      boolean atMargin = placed.offset() == 0 || Lines.isBreak(text.charAt(placed.offset() - 1));
      if (atMargin && placed.form().datum() != null) {
        lastAtMargin = i;
      }
      // A list closed too early spills its tail, and its local names, onto the top level.
      if (has(placed, FormReader.STRAY_BRACKET)) {
        markBroken(forms, Math.max(lastAtMargin, unmarked), i);
        unmarked = i;
      }
      if (has(placed, FormReader.UNCLOSED_STRING)) {
        lastUnclosedString = i;
      }
    }
    // A missing quote swaps strings and code from the first string that runs over its line.
    for (int i = 0; i < lastUnclosedString; i++) {
      Node datum = forms.get(i).form().datum();
      if (datum != null && hasMultilineString(datum)) {
        markBroken(forms, i, lastUnclosedString);
        break;
      }
    }
  }

  private static boolean has(PlacedForm placed, String message) {
    return placed.broken()
        && placed.form().problems().stream().anyMatch(problem -> problem.message().equals(message));
  }

  private static boolean hasMultilineString(Node node) {
    return node.kind() == Node.Kind.STRING
        ? Lines.hasBreak(node.text())
        : node.children().stream().anyMatch(SyntaxTree::hasMultilineString);
  }

  private static void markBroken(List<PlacedForm> forms, int from, int to) {
    for (int i = from; i < to; i++) {
      forms.set(i, new PlacedForm(forms.get(i).form(), forms.get(i).offset(), true));
    }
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
