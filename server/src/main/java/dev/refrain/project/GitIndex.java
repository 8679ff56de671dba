package dev.refrain.project;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads the names in Git's index, versions 2 to 4. JGit's reader would bring the rest of JGit, and
 * does not know SHA-256 or a split index.
 */
final class GitIndex {
  private static final int SIGNATURE = 0x44495243; // DIRC
  private static final int STAT_BYTES = 40;
  private static final int HAS_MORE_FLAGS = 0x4000;

  private GitIndex() {}

  /** The tracked files, relative to the top. What is damaged counts as not tracked. */
  static NavigableSet<String> names(Path gitFolder, boolean longHashes) {
    NavigableSet<String> names = new TreeSet<>();
    // A split index keeps most of its entries in a second file.
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(gitFolder, "{index,sharedindex.*}")) {
      for (Path file : files) {
        read(ByteBuffer.wrap(Files.readAllBytes(file)), longHashes ? 32 : 20, names);
      }
    } catch (IOException | BufferUnderflowException | IllegalArgumentException damaged) {
      return names;
    }
    return names;
  }

  private static void read(ByteBuffer in, int hashBytes, Set<String> names) {
    if (in.getInt() != SIGNATURE) {
      return;
    }
    boolean sharesPrefixes = in.getInt() == 4;
    byte[] bytes = new byte[in.capacity()];
    ByteBuffer name = ByteBuffer.wrap(bytes);
    for (int left = in.getInt(); left > 0; left--) {
      int start = in.position();
      in.position(start + STAT_BYTES + hashBytes);
      if ((in.getShort() & HAS_MORE_FLAGS) != 0) {
        in.position(in.position() + Short.BYTES);
      }
      name.position(sharesPrefixes ? name.position() - number(in) : 0);
      for (byte next = in.get(); next != 0; next = in.get()) {
        name.put(next);
      }
      if (!sharesPrefixes) {
        // Padded to a multiple of eight bytes.
        in.position(in.position() + Math.floorMod(start - in.position(), 8));
      }
      names.add(new String(bytes, 0, name.position(), StandardCharsets.UTF_8));
    }
  }

  /** Seven bits to a byte, the highest first, with one added for each byte that follows. */
  private static int number(ByteBuffer in) {
    byte next = in.get();
    int value = next & 0x7F;
    while (next < 0) {
      next = in.get();
      value = ((value + 1) << 7) | (next & 0x7F);
    }
    return value;
  }
}
