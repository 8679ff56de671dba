package dev.refrain.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.Outcome;
import dev.refrain.testing.Runner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Emacs is the judge of what a file's settings say. Each character here stands for a byte. */
class FileVariablesTest {
  @TempDir Path folder;

  /** What an expression prints, with the variable "file" bound to each of some files in turn. */
  private List<String> askEmacs(List<String> files, String expression) throws Exception {
    Runner.EMACS.assumeInstalled();
    for (int i = 0; i < files.size(); i++) {
      Files.writeString(folder.resolve(i + ".el"), files.get(i), ISO_8859_1);
    }
    String each =
        "(dotimes (i %d) (let ((file (expand-file-name (format \"%%d.el\" i)))) %s (terpri)))";
    String program = each.formatted(files.size(), expression);
    return Outcome.of(folder, "", "emacs", "-Q", "--batch", "--eval", program)
        .done()
        .lines()
        .toList();
  }

  @Test
  void findsTheBindingThatTheLoaderAndTheCompilerDo() throws Exception {
    List<String> files =
        """
        ;; -*- @: t -*-
        ;;; a.el --- b -*- coding: utf-8 -*- -*- @: t -*-
        ;; -*-@:t; coding: utf-8;-*-\r
        ;; -*- mode: emacs-lisp; @ : t -*-
        ;; -*- emacs-lisp; @: t -*-
        ;; -*- @: nil -*-
        ;; -*- @: t
        ;; -*- @: 1 -*-
        ;; -*- no-@: t -*-
        ~;; -*- @: t -*-
        \t;; -*- @: t -*-
        #!/bin/sh~;; -*- @: t -*-
        #!/bin/sh -*- @: t -*-
        ;; --*- @: t -*-
        ;; -*- coding: utf-8 @: t -*-
        ;; -*- @: t; junk -*-
        ;; -*- a: "b; @: t; " -*-
        ;; -*- eval: (ignore 1); @: t -*-
        ;; -*- @: nil; @: t -*-
        ;; a\r;; -*- @: t -*-
        ;; Local Variables:~;; @: t~;; End:"""
                .replace("@", "lexical-binding")
                .transform(lines -> List.of(lines.split("\n", -1)))
                .stream()
                .map(
                    line -> line.replace('~', '\n') + "\n(princ (let ((x 1)) (not (boundp 'x))))\n")
                .toList();
    List<String> ours = new ArrayList<>();
    for (String file : files) {
      ours.add(
          switch (FileVariables.binding(file)) {
            case LEXICAL -> "tt";
            case DYNAMIC -> "nilnil";
            case LEXICAL_UNLESS_COMPILED -> "tnil";
            case LEXICAL_IF_COMPILED -> "nilt";
          });
    }
    assertThat(ours)
        .isEqualTo(
            askEmacs(
                files,
                "(load file nil t t) (byte-compile-file file) (load (concat file \"c\") nil t t)"));
  }

  @Test
  void decodesAsEmacsDoes() throws Exception {
    String high = "(setq s \"\u00C3\u00A4\")\n";
    String escaped = "(setq s \"\u001B$B$\"\u001B(B\")\n";
    String block = ";; Local Variables:\n;; coding: koi8-r\n;; End:\n";
    List<String> files =
        List.of(
            high,
            ";; -*- coding: latin-1 -*-\n" + high,
            ";; -*- mode: emacs-lisp; Coding:iso-latin-9-unix; -*-\n" + high,
            ";; -*- coding: cp1251! -*-\n" + high + block,
            "#!/bin/sh\n;; -*- coding: euc-japan -*-\n" + high,
            ";;\n;; -*- coding: latin-1 -*-\n" + high,
            ";; -*- a: b -*- -*- coding: latin-1 -*-\n" + high,
            ";; coding: latin-1\n" + high,
            ";; -*- coding: no-such -*-\n" + high,
            "\u00EF\u00BB\u00BF;; -*- coding: latin-1 -*-\n" + high,
            high + block,
            (high + block).replace("\n", "\r\n"),
            high + block + "\f\n",
            high + block + ";".repeat(4000),
            high + ";; Local Variables:\n;; End:\n;; coding: koi8-r\n",
            ";; -*- coding: sjis -*-\n(setq s \"\u0095\\\")\n",
            ";; -*- coding: iso-2022-jp -*-\n" + escaped,
            escaped);
    List<String> ours = new ArrayList<>();
    for (String bytes : files) {
      TextFile file = TextFile.decode(Path.of("a.el"), bytes.getBytes(ISO_8859_1));
      assertThat(file.bytes()).isEqualTo(bytes.getBytes(ISO_8859_1));
      ours.add(
          file.text()
              .split("\"", -1)[1]
              .chars()
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ", "(", ")")));
    }
    assertThat(ours).isEqualTo(askEmacs(files, "(load file nil t t) (princ (append s nil))"));
  }

  @Test
  void refusesAFileWhoseBytesCouldBeTakenForCode() {
    byte[] bytes = ";; -*- coding: sjis -*-\n(\u0081)".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> TextFile.decode(Path.of("a.el"), bytes))
        .hasMessage("a.el:2:2: this is not valid Shift_JIS");
  }
}
