package dev.refrain.project;

import dev.refrain.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes several files, all or none. Each is first written beside its target; only when all are
 * there, and no target has changed, are they renamed into place. A failure puts back what was
 * replaced. An interrupt either cancels the writes or waits for the last rename.
 */
public final class Transaction {
  private final List<StagedFile> files = new ArrayList<>();
  private final Set<Path> targets = new HashSet<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private boolean abandoned;

  /** Replaces the text of a file, provided that it is still as it was read. */
  public void replace(TextFile original, String text) {
    add(new StagedFile(original.withText(text), StagedFile.Expect.CONTENT, original));
  }

  /** Creates a file, provided that there still is none. */
  public void create(TextFile file) {
    add(new StagedFile(file, StagedFile.Expect.NOTHING, null));
  }

  /** Writes an output file over any that is there. A new one takes the model's permissions. */
  public void put(TextFile file, @Nullable TextFile model) {
    add(new StagedFile(file, StagedFile.Expect.ANYTHING, model));
  }

  /**
   * Does the writes.
   *
   * @throws InputException if one cannot be done; every file is then as it was
   */
  public void commit() {
    Thread onInterrupt = new Thread(this::abandon);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      files.forEach(this::stage);
      swapAll();
    } finally {
      abandon();
      try {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and finds nothing left to do.
      }
    }
  }

  /** Removes what is staged, and stages nothing more. */
  synchronized void abandon() {
    abandoned = true;
    files.forEach(StagedFile::cleanUp);
    while (!newFolders.isEmpty()) {
      StagedFile.deleteIfPossible(newFolders.pop());
    }
  }

  private void add(StagedFile file) {
    if (!targets.add(file.target())) {
      throw new InputException(file.name() + ": two different files would be written here");
    }
    files.add(file);
  }

  private synchronized void stage(StagedFile file) {
    refuseIfAbandoned();
    try {
      createFolder(file.target().getParent());
      file.stage();
    } catch (IOException e) {
      throw FileErrors.of(file.name(), "cannot be written", e);
    }
  }

  private void createFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      createFolder(folder.getParent());
      newFolders.push(Files.createDirectory(folder));
    }
  }

  private synchronized void swapAll() {
    refuseIfAbandoned();
    files.forEach(StagedFile::checkUnchanged);
    // If the power fails midway, a file that gains definitions is in place before its users.
    files.sort(Comparator.comparingInt(StagedFile::growth).reversed());
    for (int i = 0; i < files.size(); i++) {
      try {
        files.get(i).swap();
      } catch (IOException e) {
        StringBuilder message =
            new StringBuilder(
                FileErrors.of(files.get(i).name(), "cannot be replaced", e).getMessage());
        files.subList(0, i).forEach(done -> message.append(done.restore()));
        throw new InputException(message.toString());
      }
    }
    newFolders.clear();
  }

  private void refuseIfAbandoned() {
    if (abandoned) {
      throw new InputException("refrain: interrupted; nothing was written");
    }
  }
}
