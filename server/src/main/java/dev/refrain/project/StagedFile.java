package dev.refrain.project;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import dev.refrain.text.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** One file of a {@link Transaction}: its new content and its old, side by side until the end. */
final class StagedFile {
  /** What must be at the target for the write to go ahead. */
  enum Expect {
    NOTHING,
    /** The model's. */
    CONTENT,
    ANYTHING
  }

  private final TextFile file;
  private final Expect expect;
  private final @Nullable TextFile model;
  private final Path target;
  private final Path fresh;
  private final Path backup;
  private boolean existed;
  private boolean keepBackup;

  StagedFile(TextFile file, Expect expect, @Nullable TextFile model) {
    this.file = file;
    this.expect = expect;
    this.model = model;
    // A symbolic link stays one: it is the file behind it that is replaced.
    target = RealPaths.of(file.path());
    String stem = ".refrain-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    fresh = target.resolveSibling(stem + ".new");
    backup = target.resolveSibling(stem + ".old");
  }

  Path name() {
    return file.path();
  }

  Path target() {
    return target;
  }

  int growth() {
    return file.text().length() - (model == null ? 0 : model.text().length());
  }

  void stage() throws IOException {
    existed = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    if (existed) {
      refuseUnlessWritable();
    }
    ByteBuffer bytes = ByteBuffer.wrap(file.bytes());
    try (FileChannel out = FileChannel.open(fresh, CREATE_NEW, WRITE)) {
      copyAttributes();
      while (bytes.hasRemaining()) {
        out.write(bytes);
      }
      if (existed) {
        out.force(true);
      }
    }
    if (existed) {
      try {
        Files.createLink(backup, target);
      } catch (IOException | UnsupportedOperationException noHardLinks) {
        Files.copy(target, backup, COPY_ATTRIBUTES);
      }
    }
  }

  void checkUnchanged() {
    boolean unchanged =
        switch (expect) {
          case NOTHING -> !Files.exists(target);
          case CONTENT -> TextFile.read(name()).equals(model);
          case ANYTHING -> true;
        };
    if (!unchanged) {
      throw new InputException(name() + ": changed while Refrain was working; nothing was written");
    }
  }

  void swap() throws IOException {
    Files.move(fresh, target, ATOMIC_MOVE);
  }

  /** Undoes the swap. Returns nothing, or what to tell the user if even that fails. */
  String restore() {
    try {
      if (existed) {
        Files.move(backup, target, ATOMIC_MOVE);
      } else {
        Files.delete(target);
      }
      return "";
    } catch (IOException e) {
      keepBackup = true;
      return "; " + name() + " was written" + (existed ? ", and its old text is " + backup : "");
    }
  }

  void cleanUp() {
    deleteIfPossible(fresh);
    if (!keepBackup) {
      deleteIfPossible(backup);
    }
  }

  static void deleteIfPossible(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // A leftover is harmless, and must not hide the outcome of the writes.
    }
  }

  private void refuseUnlessWritable() throws IOException {
    if (!Files.isRegularFile(target)) {
      throw new InputException(name() + ": cannot be written: it is not a regular file");
    }
    // The superuser may write anything, but a file marked read-only is meant to stay as it is.
    PosixFileAttributes attributes = attributes(target);
    if (!Files.isWritable(target)
        || (attributes != null && !attributes.permissions().contains(OWNER_WRITE))) {
      throw new InputException(name() + ": cannot be written: the file is read-only");
    }
  }

  private void copyAttributes() throws IOException {
    Path source = existed ? target : model == null ? null : model.path();
    PosixFileAttributes old = source == null ? null : attributes(source);
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    if (old == null || view == null) {
      return;
    }
    try {
      Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
      permissions.add(OWNER_WRITE);
      view.setPermissions(permissions);
      if (existed) {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      }
    } catch (IOException notAllowed) {
      // Only the superuser can give a file away, and some file systems have no permissions.
    }
  }

  private static @Nullable PosixFileAttributes attributes(Path path) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return view == null ? null : view.readAttributes();
  }
}
