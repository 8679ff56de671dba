package dev.refrain.dialect.file;

import dev.refrain.text.Problem;
import java.nio.file.Path;
import java.util.List;

/** Says why a {@code .dialect} file declares no language. */
public final class BadDialect extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error in that file, or in one that it extends. */
  public record Fault(Path file, Problem problem) {}

  private final transient List<Fault> faults;

  public BadDialect(List<Fault> faults) {
    super(faults.get(0).toString());
    this.faults = List.copyOf(faults);
  }

  public List<Fault> faults() {
    return faults;
  }
}
