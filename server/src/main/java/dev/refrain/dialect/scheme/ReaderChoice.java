package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Form;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.Review;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How one Scheme file is read, and what that leaves in doubt.
 *
 * @param folded whether it may be read without regard to case
 * @param data whether a file of the project opens it as text
 */
record ReaderChoice(Target target, boolean folded, boolean data, Evidence evidence)
    implements Review {
  /** What a file showed of itself, kept so that an unchanged file is not searched again. */
  record Evidence(Set<Target> signs, Handling handling) {}

  /** For a piece of code that belongs to no file. */
  static final Lexicon ANY = of(Target.UNKNOWN);

  /** The likeliest reading for a target, of a file that no other has a say in. */
  static Lexicon of(Target target) {
    return new ReaderChoice(target, false, false, new Evidence(Set.of(), Handling.NONE))
        .by(target.readers().get(0));
  }

  Lexicon by(SchemeReader reader) {
    return new Lexicon(reader.grammar, this);
  }

  @Override
  public Doubts of(SyntaxTree file) {
    Map<Form, String> forms = new HashMap<>();
    Set<String> names = new HashSet<>();
    List<PlacedForm> odd =
        file.forms().stream().filter(placed -> !Portable.isPortable(file, placed)).toList();
    Spellings.review(file, odd, forms);
    List<SchemeReader> rivals = rivals(file);
    if (!rivals.isEmpty() && (!odd.isEmpty() || Portable.hasOddBlank(file.text()))) {
      compareReaders(file, rivals, odd, forms, names);
    }
    if (folded || target == Target.SCRIPT_FU) {
      CaseFolding.review(file, target == Target.SCRIPT_FU, forms, names);
    }
    forms.keySet().forEach(form -> Spellings.addNames(form, names));
    if (data) {
      file.forms().forEach(placed -> forms.put(placed.form(), "the program reads as data"));
    }
    RecordNames.addTo(names, file);
    names.removeIf(name -> !SchemeAtoms.isName(name));
    return new Doubts(forms, names);
  }

  private void compareReaders(
      SyntaxTree file,
      List<SchemeReader> rivals,
      List<PlacedForm> odd,
      Map<Form, String> forms,
      Set<String> names) {
    Set<Form> unportable = odd.stream().map(PlacedForm::form).collect(Collectors.toSet());
    boolean sound = file.problems().isEmpty();
    for (SchemeReader reader : rivals) {
      SyntaxTree rival =
          file.readAs(reader.lexicon(), placed -> !unportable.contains(placed.form()));
      // A reader that fails where ours does not is not the one that the file is for.
      if (sound && !rival.problems().isEmpty()) {
        continue;
      }
      for (PlacedForm placed : file.forms()) {
        if (!hasLike(rival, placed)) {
          forms.putIfAbsent(placed.form(), "reads differently from one Scheme to another");
        }
      }
      for (PlacedForm placed : rival.forms()) {
        if (!hasLike(file, placed)) {
          Spellings.addNames(placed.form(), names);
        }
      }
    }
  }

  private List<SchemeReader> rivals(SyntaxTree file) {
    boolean optionalBars = target == Target.GUILE && file.text().contains("r7rs");
    return (optionalBars ? Target.R7RS : target)
        .readers().stream()
            .filter(reader -> !reader.grammar.equals(file.lexicon().grammar()))
            .filter(reader -> mayBeFor(reader, file.text()))
            .toList();
  }

  /** A script for an application has signs of it, or at least its one odd token. */
  private static boolean mayBeFor(SchemeReader reader, String text) {
    return switch (reader) {
      case SCRIPT_FU -> text.contains("_\"");
      case LILYPOND -> text.contains("#}");
      default -> true;
    };
  }

  private static boolean hasLike(SyntaxTree file, PlacedForm placed) {
    PlacedForm other = file.formAt(placed.offset());
    if (other == null || !other.span().equals(placed.span())) {
      return false;
    }
    Form a = placed.form();
    Form b = other.form();
    if (a == b) {
      return true;
    }
    Node first = a.datum();
    Node second = b.datum();
    return a.comments().equals(b.comments())
        && ((first == null || second == null) ? first == second : areAlike(first, second));
  }

  private static boolean areAlike(Node a, Node b) {
    boolean alike = a.kind() == b.kind() && a.span().equals(b.span()) && a.size() == b.size();
    for (int i = 0; alike && i < a.size(); i++) {
      alike = areAlike(a.child(i), b.child(i));
    }
    return alike;
  }
}
