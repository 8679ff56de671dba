package dev.refrain.lsp;

import dev.refrain.Folder;
import dev.refrain.dialect.Source;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small project with one clear repeat, and a count of nodes that owes nothing to the server. */
final class Projects {
  /** How each site starts. */
  static final String SITE = "(T (repeat";

  static final List<String> FILES = List.of("a.rfn", "b.rfn", "c.rfn");

  private static final Pattern ATOM = Pattern.compile("[^\\s()]+");
  private static final Pattern SAVING = Pattern.compile("saves (\\d+) nodes?");

  private Projects() {}

  /** Three files with a polygon each. */
  static Folder polygons(Path root) throws IOException {
    Folder folder = new Folder(root);
    folder.write("a.rfn", "; A nut 🔩\n(C " + polygon(6, 2) + " c)\n");
    folder.write("b.rfn", polygon(4, 3) + "\r\n");
    folder.write("c.rfn", "(C r\n   " + polygon(8, 5) + ")");
    return folder;
  }

  static String polygon(int sides, int size) {
    return "(T (repeat (T l (M 1 0 -0.5 (/ 0.5 (tan (/ pi %1$s))))) %1$s (M 1 (/ (* 2 pi) %1$s) 0 0)) (M %2$s 0 0 0))"
        .formatted(sides, size);
  }

  static int size(Map<String, String> files) {
    String code = String.join("\n", files.values()).replaceAll(";.*", "");
    return (int)
        ATOM.matcher(code).results().filter(atom -> !atom.group().equals("define")).count();
  }

  /** The saving that a title or a hover promises. */
  static int saving(String text) {
    Matcher saving = SAVING.matcher(text);
    if (!saving.find()) {
      throw new AssertionError("no saving in: " + text);
    }
    return Integer.parseInt(saving.group(1));
  }

  static Program program(Map<String, String> files) {
    return Program.of(
        Dialects.RFN,
        Map.of(),
        files.entrySet().stream()
            .map(
                file ->
                    new Source(
                        Path.of(file.getKey()),
                        SyntaxTree.parse(file.getValue(), Dialects.RFN.lexicon())))
            .toList());
  }
}
