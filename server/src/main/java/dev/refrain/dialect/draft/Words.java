package dev.refrain.dialect.draft;

import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import dev.refrain.text.WordSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the atoms and strings that are more or less than a name. */
final class Words {
  private Words() {}

  static void addTo(Draft draft, Sample sample, Definitions definitions, Binders binders) {
    Set<String> marks = new TreeSet<>();
    Set<String> joints = new TreeSet<>();
    Predicate<String> known = name -> binders.isLocal(name) || definitions.isDefined(name);
    Pattern inString = Pattern.compile("([$#~]?\\{|\\$)\\s*([\\p{L}_][\\w-]*)");
    Pattern inAtom = Pattern.compile("([^.:]+)([.:])[^.:].*");
    for (Node leaf : definitions.areTemplates() ? List.<Node>of() : sample.leaves()) {
      Matcher compound = inAtom.matcher(leaf.text());
      if (leaf.isString()) {
        inString
            .matcher(leaf.text())
            .results()
            .filter(it -> known.test(it.group(2)))
            .forEach(it -> marks.add(it.group(1)));
      } else if (compound.matches() && known.test(compound.group(1))) {
        joints.add(compound.group(2));
      }
    }
    draft.list(Key.INTERPOLATION, marks, "Strings use names after these marks.", "");
    draft.list(Key.COMPOUNDS, joints, "Atoms join a name to others with these marks.", "");
    extend(
        draft,
        Key.PUNCTUATION,
        sample.operands().stream().filter(it -> isPunctuation(it, sample, draft)),
        "A list with one of these is left alone.");
    extend(
        draft,
        Key.LITERALS,
        sample.operands().stream().filter(it -> it.matches("True|False|None|TRUE|FALSE|NIL")),
        "");
    if (sample.operands().stream().anyMatch(it -> it.matches("\\p{L}[\\w-]*:"))) {
      draft.add(Key.KEYWORDS, ":... ...:");
    }
  }

  /** A mark among operands is syntax, unless it is an operator that is passed as a value. */
  private static boolean isPunctuation(String word, Sample sample, Draft draft) {
    boolean infix = sample.withOperand(word).stream().anyMatch(it -> it.list().text().equals("{"));
    return !word.contains(";")
        && !word.matches(":.+")
        && (word.matches("&\\p{L}+")
            || (word.matches("\\p{Punct}+(?<!_)") && (infix || sample.headedBy(word).isEmpty())))
        && draft.guesses().stream()
            .noneMatch(
                it ->
                    it.values().startsWith("(")
                        && it.values().replace(" ...", "").contains(" " + word + " "));
  }

  /** A line replaces the default one, so it repeats that. */
  private static void extend(Draft draft, Key key, Stream<String> found, String reason) {
    DialectFile defaults = BuiltIn.defaults();
    List<String> more = found.filter(it -> !defaults.lists(key, it)).map(WordSet::exactly).toList();
    if (!more.isEmpty()) {
      draft.add(
          key, String.join(" ", defaults.words(key)) + " " + String.join(" ", more), reason, "");
    }
  }
}
