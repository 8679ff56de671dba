package dev.refrain.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the class-data archive from which Java starts Refrain sooner. The launcher says when one is
 * missing, and it is then made after the command, by a process that nobody waits for.
 */
public final class ClassArchive {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final String JAR = System.getProperty("java.class.path");

  private ClassArchive() {}

  /** The one argument is the archive. It exists when this returns, whoever has made it. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path archive = Path.of(arguments[0]).toAbsolutePath();
    try (FileChannel lock = openLock(archive)) {
      lock.lock();
      if (!Files.exists(archive)) {
        make(archive);
      }
    }
  }

  /** Unlike a shell's background job, the process holds none of the caller's pipes. */
  static void makeLater(Path archive) {
    try {
      try (FileChannel lock = openLock(archive)) {
        if (lock.tryLock() == null) {
          return;
        }
      }
      java(List.of("nice"), ClassArchive.class.getName(), archive.toString())
          .directory(archive.getRoot().toFile())
          .start();
    } catch (IOException | OutOfMemoryError cannot) {
      // Refrain runs without the archive too.
    }
  }

  private static FileChannel openLock(Path archive) throws IOException {
    Files.createDirectories(archive.getParent());
    return FileChannel.open(beside(archive, ".lock"), CREATE, WRITE);
  }

  /** An empty archive records a failure, so that it is not tried again after every command. */
  private static void make(Path archive) throws IOException, InterruptedException {
    Path scratch = beside(archive, ".rehearsal");
    delete(scratch);
    Files.createDirectory(scratch);
    try {
      Path classes = scratch.resolve("classes");
      Path made = scratch.resolve("archive");
      if (!run("-XX:DumpLoadedClassList=" + classes, Rehearsal.class.getName(), scratch.toString())
          || !run(
              "-Xshare:dump",
              "-XX:SharedClassListFile=" + classes,
              "-XX:SharedArchiveFile=" + made)) {
        Files.deleteIfExists(made);
        Files.createFile(made);
      }
      // With a wrong clock it could otherwise look outdated for ever.
      List<FileTime> times = new ArrayList<>();
      for (Path file : List.of(made, Path.of(JAR), JAVA)) {
        times.add(Files.getLastModifiedTime(file));
      }
      Files.setLastModifiedTime(made, Collections.max(times));
      Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      delete(scratch);
    }
  }

  private static boolean run(String... arguments) throws IOException, InterruptedException {
    int status = java(List.of(), arguments).start().waitFor();
    if (List.of(128 + 1, 128 + 2, 128 + 9, 128 + 15).contains(status)) {
      throw new InterruptedException("a signal has ended Java; the next command tries again");
    }
    return status == 0;
  }

  private static ProcessBuilder java(List<String> prefix, String... arguments) {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(List.of(JAVA.toString(), "-XX:TieredStopAtLevel=1", "-cp", JAR));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
  }

  private static Path beside(Path archive, String ending) {
    return archive.resolveSibling("." + archive.getFileName() + ending);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
