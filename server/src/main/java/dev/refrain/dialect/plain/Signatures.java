package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Line;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.TypeFacts;
import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The types that a language's file gives to its literals and primitives.
 *
 * <pre>
 * type       int  &lt;digit&gt;...
 * signature  + - : int -&gt; int      the last operand's type serves any further ones
 * signature  if : bool T T -&gt; T     one capital letter is any type, the same each time
 * </pre>
 */
final class Signatures {
  /** A function's types. {@link TypeFacts#NONE} is one that is not known. */
  record Signature(List<String> operands, String result) {
    /** The types that operands are taken at, given their own, and last that of the result. */
    List<String> applied(List<String> given) {
      Map<String, String> chosen = new HashMap<>();
      for (int i = 0; i < given.size(); i++) {
        if (isVariable(operand(i)) && !given.get(i).equals(TypeFacts.NONE)) {
          chosen.merge(
              operand(i), given.get(i), (one, other) -> one.equals(other) ? one : TypeFacts.NONE);
        }
      }
      List<String> types = new ArrayList<>();
      for (int i = 0; i < given.size(); i++) {
        String declared = operand(i);
        types.add(
            isVariable(declared) || declared.equals(TypeFacts.NONE) ? given.get(i) : declared);
      }
      types.add(isVariable(result) ? chosen.getOrDefault(result, TypeFacts.NONE) : result);
      return types;
    }

    private String operand(int index) {
      return operands.isEmpty()
          ? TypeFacts.NONE
          : operands.get(Math.min(index, operands.size() - 1));
    }

    private static boolean isVariable(String type) {
      return type.matches("[A-Z]");
    }
  }

  private static final String SHAPE =
      "a signature is heads, a colon, the operands' types, -> and the result's type";

  private final List<Map.Entry<WordSet, String>> words = new ArrayList<>();
  private final Map<String, Signature> signatures = new HashMap<>();

  Signatures(DialectFile file, Lexicon lexicon) {
    for (Line line : file.lines(Key.TYPE)) {
      List<String> items = items(line);
      if (items.size() < 2) {
        throw line.first().bad("'type' takes a type, and then the literals and names that have it");
      }
      requireWritable(items.subList(0, 1), line, lexicon);
      words.add(0, Map.entry(new WordSet(items.subList(1, items.size())), items.get(0)));
    }
    for (Line line : file.lines(Key.SIGNATURE)) {
      List<String> items = items(line);
      int colon = items.indexOf(":");
      int arrow = items.size() - 2;
      if (colon < 1 || arrow <= colon || !items.get(arrow).equals("->")) {
        throw line.first().bad(SHAPE);
      }
      requireWritable(items.subList(colon + 1, arrow), line, lexicon);
      requireWritable(List.of(items.get(arrow + 1)), line, lexicon);
      items.replaceAll(it -> it.equals("_") ? TypeFacts.NONE : it);
      Signature signature = new Signature(items.subList(colon + 1, arrow), items.get(arrow + 1));
      items.subList(0, colon).forEach(head -> signatures.put(head, signature));
    }
  }

  /** A type is written into new definitions as it stands. */
  private static void requireWritable(List<String> types, Line line, Lexicon lexicon) {
    for (String type : types) {
      SyntaxTree tree = SyntaxTree.parse(type, lexicon);
      if (!tree.problems().isEmpty()
          || tree.data().stream().noneMatch(it -> it.span().length() == type.length())) {
        throw line.first().bad("the language would not read '" + type + "' as one type");
      }
    }
  }

  /** The words of a line, where a type in brackets is one. */
  private static List<String> items(Line line) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    for (String word : line.texts()) {
      items.add(depth > 0 ? items.remove(items.size() - 1) + " " + word : word);
      depth +=
          word.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum();
    }
    if (depth != 0) {
      throw line.first().bad("the brackets of this line do not match");
    }
    return items;
  }

  /** The type of a literal, or of a name that the project does not define. */
  String ofWord(String word) {
    return words.stream()
        .filter(it -> it.getKey().has(word))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(TypeFacts.NONE);
  }

  @Nullable Signature ofHead(String head) {
    return signatures.get(head);
  }
}
