package dev.refrain.cli;

import java.io.InputStream;
import java.io.PrintStream;

/**
 * What a run reads and writes. Results go to {@code out}, all else to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Streams(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
  /** Tells the user something, on one line whatever the names in it hold. */
  void tell(String message) {
    err.print(message.replaceAll("\\p{Cntrl}", " ") + "\n");
  }

  void notice(String sentence) {
    tell("refrain: " + sentence);
  }
}
