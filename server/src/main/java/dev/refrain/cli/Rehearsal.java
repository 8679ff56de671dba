package dev.refrain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs each command once on a tiny project. {@link ClassArchive} has the JVM record the classes
 * that this loads in a class-data archive, from which later runs start much sooner.
 */
public final class Rehearsal {
  private static final String CODE =
      """
      (define (f x) (let ((y (+ 1 x))) (if (< y 2) (r_s y 1) (T c (M y 0 0 0)))))
      (C (T (repeat (f 1) 6 (M 1 (/ pi 6) 0 0)) (M 2 0 0 0)) l) ; a comment
      (C (T (repeat (f 2) 8 (M 1 (/ pi 8) 0 0)) (M 2 0 0 0)) l)
      (C (T (T (r_s 1 2) (M 1 0 3 4)) (M 1 0 0 0)) (T (T c (M 3 0 0 0)) (M 1 0 5 0)))
      (C (T (T (r_s 2 5) (M 1 0 3 7)) (M 1 0 0 0)) (T (T r (M 3 0 0 0)) (M 1 0 6 0)))
      (C (T (T (r_s 4 6) (M 1 0 3 9)) (M 1 0 0 0)) (T (T l (M 3 0 0 0)) (M 1 0 8 0)))
      (T (C (T c (M 2 0 0 0)) (T l (M 4 0 0 0))) (M 5 0 0 0))
      (repeat (T (T r (M 6 0 0 0)) (M 7 0 0 0)) 3 (M 8 0 0 0))
      """;

  /** In each language that people write, a function whose name, operator and label may vary. */
  private static final Map<String, String> WRITTEN =
      Map.of(
          "scm",
          """
          (define (%1$s-all items limit)
            (let ((count (length items)))
              (when (> count limit) (error "too many" '%1$s count))
              (map (lambda (item) (cons (car item) (%2$s (cdr item) limit))) items)))
          """,
          "clj",
          """
          (defn %1$s-all [items limit]
            (let [n (count items)]
              (when (> n limit) (throw (ex-info "too many" {:in :%1$s :count n})))
              (map (fn [item] (assoc item :size (%2$s (:size item) limit))) items)))
          """,
          "el",
          """
          (defun c-%1$s-all (items limit)
            (let ((count (length items)))
              (when (> count limit) (error "Too many for %%s: %%d" '%1$s count))
              (dolist (item items) (push (cons (car item) (%2$s limit 1)) items))))
          """);

  private Rehearsal() {}

  /** The one argument is an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path project = Files.createDirectory(Path.of(arguments[0], "project"));
    Files.writeString(project.resolve("refrain.json"), "{\"exclude\": [\"*.old\"]}");
    Files.writeString(project.resolve("a.rfn"), CODE);
    Files.writeString(project.resolve("b.rfn"), CODE.substring(CODE.indexOf('\n')));
    Files.writeString(project.resolve("a.rewrites"), "swap: (C ?a ?b) => (C ?b ?a)");
    String program = "\"(lam (f (g a b c d e $0) (g a b c d e 1)))\"";
    Path corpus =
        Files.writeString(
            project.resolveSibling("corpus.json"), "[" + program + "," + program + "]");
    String folder = project.toString();
    String out = project.resolveSibling("out").toString();

    HeadStart.begin(List.of("learn", corpus.toString()));
    run("", "learn", corpus.toString(), "--json", "--max-arity", "3");
    run("", "learn", folder, "--search", "best", "--cost", "babble", "--out", out);
    run("", "learn", folder, "--diff");
    run("", "learn", folder, "--json", "--no-rules");
    run("", "check", folder);
    run("", "expand", out);
    for (Map.Entry<String, String> language : WRITTEN.entrySet()) {
      String function = language.getValue();
      Files.writeString(
          project.resolve("c." + language.getKey()),
          function.formatted("raise", "+") + function.formatted("lower", "-"));
    }
    run("", "check", folder, "--all");
    run(session(project), "lsp");
  }

  static String session(Path project) {
    String file = "{\"uri\": " + new JsonPrimitive(project.resolve("a.rfn").toUri().toString());
    String place = "{\"line\": 1, \"character\": 8}";
    String text =
        ", \"languageId\": \"refrain\", \"version\": 1, \"text\": " + new JsonPrimitive(CODE);
    return message("\"id\": 1, \"method\": \"initialize\", \"params\": {\"capabilities\": {}}")
        + message("\"method\": \"initialized\", \"params\": {}")
        + message(
            "\"method\": \"textDocument/didOpen\", \"params\": {\"textDocument\": "
                + file
                + text
                + "}}")
        + message(
            "\"id\": 3, \"method\": \"textDocument/codeAction\", \"params\": {\"textDocument\": "
                + file
                + "}, \"context\": {\"diagnostics\": []}, \"range\": {\"start\": "
                + place
                + ", \"end\": "
                + place
                + "}}")
        + message(
            "\"id\": 4, \"method\": \"textDocument/hover\", \"params\": {\"textDocument\": "
                + file
                + "}, \"position\": "
                + place
                + "}")
        + message("\"id\": 2, \"method\": \"shutdown\"")
        + message("\"method\": \"exit\"");
  }

  private static String message(String members) {
    String json = "{\"jsonrpc\": \"2.0\", " + members + "}";
    return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json;
  }

  private static void run(String input, String... arguments) {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Main.run(
        new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, System.err, false),
        arguments);
  }
}
