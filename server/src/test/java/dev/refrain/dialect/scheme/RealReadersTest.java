package dev.refrain.dialect.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import dev.refrain.Folder;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.testing.Runner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares each grammar with the reader that it describes, on random runs of tokens. {@code
 * -Drefrain.fuzz=100000} sets how many.
 */
class RealReadersTest {
  private static final int TEXTS = Integer.getInteger("refrain.fuzz", 4_000);
  private static final List<String> PIECES =
      List.of(
          ("a b x 1 2 + - @ : _ ( ) ( ) [ ] { } ' ` , ,@ \" \"s\" | |b| \\ \\x61; ; # #t #f"
                  + " #( #u8( #vu8( #\\ #\\a #\\space #: #' #, #; #| |# #! !# #!eof #!r6rs\n #!optional"
                  + " #{ }# #% #& #* #$ #+ #x1 #e1 #nil #<<E\n #<#E\n \nE\n ## \n \r \t \f \013")
              .split(" "));

  /** The symbols that a reader writes for a prefix. */
  private static final Set<String> IMPLIED =
      Set.of(
          "quote quasiquote unquote unquote-splicing syntax quasisyntax unsyntax unsyntax-splicing"
              .concat(" $primitive location cond-expand else ##sys#print-to-string cons")
              .split(" "));

  @TempDir Path root;

  @Test
  void guile() throws Exception {
    compare(Target.GUILE, Runner.GUILE);
  }

  @Test
  void chez() throws Exception {
    compare(Target.CHEZ, Runner.CHEZ);
  }

  @Test
  void chicken() throws Exception {
    compare(Target.CHICKEN, Runner.CHICKEN);
  }

  @Test
  void whatIsTakenForPortableReadsAlikeEverywhere() {
    int portable = 0;
    for (String text : texts().subList(0, TEXTS / 4)) {
      for (SchemeReader first : SchemeReader.values()) {
        SyntaxTree tree = SyntaxTree.parse(text, first.lexicon());
        portable += tree.forms().stream().anyMatch(it -> Portable.isPortable(tree, it)) ? 1 : 0;
        for (SchemeReader second : SchemeReader.values()) {
          assertThat(describe(Portable.readAs(tree, second.lexicon())))
              .as("%s by %s, then %s", text, first, second)
              .isEqualTo(describe(SyntaxTree.parse(text, second.lexicon())));
        }
      }
    }
    assertThat(portable).isGreaterThan(TEXTS / 4);
  }

  private void compare(Target target, Runner runner) throws Exception {
    List<String> texts = texts();
    Folder folder = new Folder(root);
    folder.write("texts", texts.stream().map(RealReadersTest::codes).collect(Collectors.joining()));
    List<String> answers = runner.runScript(folder, "scheme/readers/shapes.scm").lines().toList();
    assertThat(answers).hasSameSizeAs(texts);

    List<String> differences = new ArrayList<>();
    int accepted = 0;
    for (int i = 0; i < texts.size(); i++) {
      if (!answers.get(i).equals("rejected")) {
        accepted++;
        SyntaxTree tree = SyntaxTree.parse(texts.get(i), ReaderChoice.of(target));
        if (!agrees(tree, answers.get(i).split(";", -1))) {
          differences.add(
              "\n"
                  + new JsonPrimitive(texts.get(i))
                  + " as "
                  + tree.data()
                  + tree.problems()
                  + ", not "
                  + answers.get(i));
        }
      }
    }
    assertThat(differences.stream().sorted(Comparator.comparing(String::length)).limit(10))
        .isEmpty();
    assertThat(accepted).isGreaterThan(TEXTS / 10);
  }

  /** There is no false error, no name is missed, and what may be edited has the right shape. */
  private static boolean agrees(SyntaxTree tree, String[] answer) {
    Set<String> names = SchemeAtoms.in(tree.data());
    names.addAll(List.copyOf(names).stream().map(Spellings::unescaped).toList());
    names.addAll(tree.hiddenNames());
    boolean hasAllNames =
        Stream.of(answer)
            .skip(1)
            .map(RealReadersTest::text)
            .filter(name -> name.matches("[a-z]+"))
            .allMatch(
                name ->
                    names.contains(name) || IMPLIED.contains(name) || names.contains("#%" + name));
    // Chicken lets a prefix before a closing bracket pass, which we report all the same.
    return tree.problems().stream().allMatch(it -> it.message().startsWith("nothing follows"))
        && hasAllNames
        && (tree.forms().stream().anyMatch(PlacedForm::broken)
            || shape(tree.data()).equals(answer[0]));
  }

  private static String shape(List<Node> data) {
    return data.stream().map(RealReadersTest::shape).collect(Collectors.joining("", "(", ")"));
  }

  private static String shape(Node node) {
    return switch (node.kind()) {
      case LIST -> shape(node.children());
      case PREFIXED -> node.text().equals("#&") ? "_" : "(_" + shape(node.child(0)) + ")";
      default -> node.text().startsWith("#%") ? "(__)" : "_";
    };
  }

  private static List<String> describe(SyntaxTree tree) {
    return tree.forms().stream()
        .map(
            it -> it.span() + " " + it.form().datum() + it.form().comments() + it.form().problems())
        .toList();
  }

  private static List<String> texts() {
    Random random = new Random(1);
    Set<String> texts = new LinkedHashSet<>();
    while (texts.size() < TEXTS) {
      StringBuilder text = new StringBuilder();
      for (int left = 1 + random.nextInt(5); left > 0; left--) {
        text.append(PIECES.get(random.nextInt(PIECES.size())));
        text.append(random.nextInt(4) == 0 ? " " : "");
      }
      texts.add(random.nextBoolean() ? text + "\nz z z z z z" : "(" + text + ")\n");
    }
    // In Chez, whether a hash ends a token that starts with a digit depends on all of that token.
    return texts.stream().filter(text -> !text.matches("(?s).*\\d#.*#;.*")).toList();
  }

  private static String codes(String text) {
    return text.chars().mapToObj(String::valueOf).collect(Collectors.joining(" ", "(", ")\n"));
  }

  private static String text(String codes) {
    return Stream.of(codes.split(" "))
        .filter(code -> !code.isEmpty())
        .map(code -> Character.toString(Integer.parseInt(code)))
        .collect(Collectors.joining());
  }
}
