package dev.refrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder that a test fills and inspects. */
public record Folder(Path root) {
  /** The checkout, in whose {@code server} folder the tests run. */
  public static final Folder CHECKOUT = new Folder(Path.of("..").toAbsolutePath().normalize());

  public Path path(String name) {
    return root.resolve(name);
  }

  public Folder folder(String name) {
    return new Folder(path(name));
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(path(name).getParent()));
    return Files.writeString(path(name), text);
  }

  public String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  /** Every file by its relative name, with one character for each of its bytes. */
  public Map<String, String> contents() {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        contents.put(
            root.relativize(path).toString(), Files.readString(path, StandardCharsets.ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }
}
