package dev.refrain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Rejection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which any edit failed its check, even if the rejection was caught. */
public final class NoRejections implements BeforeEachCallback, AfterEachCallback {
  private final List<String> seen = new CopyOnWriteArrayList<>();
  private Runnable stop = () -> {};

  @Override
  public void beforeEach(ExtensionContext test) {
    seen.clear();
    stop = Rejection.observe(it -> seen.add(it.reason() + "\n" + it.evidence()));
  }

  @Override
  public void afterEach(ExtensionContext test) {
    stop.run();
    assertThat(seen).as("edits that failed their check").isEmpty();
  }
}
