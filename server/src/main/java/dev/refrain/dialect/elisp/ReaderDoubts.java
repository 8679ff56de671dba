package dev.refrain.dialect.elisp;

import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.Review;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the forms that mean more to Emacs's reader than their trees show. */
final class ReaderDoubts implements Review {
  static final ReaderDoubts INSTANCE = new ReaderDoubts();

  /** A label, a symbol that is in no table, or a name that has a plainer spelling. */
  private static final Pattern ODD =
      Pattern.compile("#(\\d+[=#]|[:_@$]).*|(?![?#]).*(\\\\[\\p{L}-]|\\u00A0).*", Pattern.DOTALL);

  private ReaderDoubts() {}

  @Override
  public Doubts of(SyntaxTree tree) {
    String text = tree.text();
    SymbolShorthands shorthands = SymbolShorthands.in(text);
    int settings = text.substring(0, Lines.end(text, 0)).indexOf("-*-");
    Map<Form, String> forms = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (PlacedForm placed : tree.forms()) {
      Node datum = placed.form().datum();
      if (datum != null && !shorthands.longhands().isEmpty()) {
        datum
            .all(it -> ElispAtoms.isName(it) && shorthands.changes(it.text()))
            .forEach(it -> names.addAll(shorthands.readings(it.text())));
      }
      if (datum != null && shorthands.obscure(datum)) {
        forms.put(placed.form(), "has a shorthand where it is not followed");
      } else if (datum != null && placed.offset() < settings) {
        forms.put(placed.form(), "shares the first line with the file's settings");
      } else if (datum != null && hasStrayReturn(placed.form())) {
        forms.put(placed.form(), "has a comment with a CR in it, which editors show as two lines");
      } else if (datum != null && datum.any(ReaderDoubts::isOdd)) {
        forms.put(placed.form(), "has a label or an oddly spelled name");
        datum
            .all(ReaderDoubts::isOdd)
            .forEach(it -> names.add(it.text().replaceAll("^#_|\\\\", "")));
      }
    }
    return new Doubts(forms, names);
  }

  private static boolean hasStrayReturn(Form form) {
    return form.comments().stream().anyMatch(it -> Lines.hasBreak(it.of(form.text())));
  }

  private static boolean isOdd(Node node) {
    String text = node.text();
    return !node.isString()
        && (text.startsWith("#") || text.indexOf('\\') >= 0 || text.indexOf('\u00A0') >= 0)
        && ODD.matcher(text).matches();
  }
}
