package dev.refrain.lsp.transport;

import dev.refrain.project.RealPaths;
import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts between URIs and paths. All spellings of a file give one path, and the client gets back
 * the spelling that it used itself.
 */
public final class Uris {
  /** Not {@link java.net.URI}, which refuses the spaces and brackets that some clients send. */
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost(?=/))?([^/]*))?(/.*)");

  private static final Pattern DRIVE = Pattern.compile("/[a-zA-Z]:(?=/|$)");
  private static final boolean WINDOWS = File.separatorChar == '\\';

  /** Where documents that are not files pretend to be: outside every project. */
  private static final Path NOWHERE = Path.of("/.refrain-unsaved").toAbsolutePath();

  private final Map<String, Path> openPaths = new ConcurrentHashMap<>();
  private final Map<Path, String> openUris = new ConcurrentHashMap<>();
  private final Map<Path, String> folderUris = new ConcurrentHashMap<>();

  private final UnaryOperator<Path> names;

  /** Takes the function that gives one path for all those that links make the same file. */
  public Uris(UnaryOperator<Path> names) {
    this.names = names;
  }

  /** The path of a file or of an open document; null for anything else. */
  public @Nullable Path path(String uri) {
    Path open = openPaths.get(uri);
    Path spelled = open != null ? null : filePath(uri);
    return spelled == null ? open : names.apply(spelled);
  }

  public String uri(Path path) {
    String open = openUris.get(path);
    if (open != null) {
      return open;
    }
    String plain = path.toUri().toString();
    for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
      String spelled = folderUris.get(folder);
      if (spelled != null) {
        return spelled + plain.substring(withoutSlash(folder.toUri().toString()).length());
      }
    }
    return plain;
  }

  /** The real path of a folder. */
  public @Nullable Path addFolder(String uri) {
    Path spelled = filePath(uri);
    if (spelled == null) {
      return null;
    }
    Path path = RealPaths.of(spelled);
    folderUris.put(path, withoutSlash(uri));
    return path;
  }

  /** The path of a document being opened. One that has never been saved gets a made-up one. */
  public @Nullable Path open(String uri) {
    Path path =
        uri.startsWith("untitled:")
            ? NOWHERE.resolve(URLEncoder.encode(uri, StandardCharsets.UTF_8))
            : path(uri);
    if (path == null) {
      return null;
    }
    // Two buffers of one file may differ, so the second takes a name of it that is still free.
    Path first = filePath(openUris.getOrDefault(path, uri));
    Path second = filePath(uri);
    if (first != null && second != null && !first.equals(second)) {
      path = second.equals(path) ? first : second;
    }
    openPaths.put(uri, path);
    openUris.put(path, uri);
    return path;
  }

  public void close(Path path) {
    openUris.remove(path);
    openPaths.values().removeIf(path::equals);
  }

  /** What the user calls the file. */
  public String name(Path path) {
    String uri = openUris.get(path);
    return uri != null && path.startsWith(NOWHERE)
        ? uri.substring(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1)
        : String.valueOf(path.getFileName());
  }

  private static @Nullable Path filePath(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return null;
    }
    try {
      String host = parts.group(1) == null ? "" : parts.group(1);
      String path = URLDecoder.decode(parts.group(2).replace("+", "%2B"), StandardCharsets.UTF_8);
      if (DRIVE.matcher(path).lookingAt()) {
        path =
            (WINDOWS ? "" : "/")
                + path.substring(1, 2).toUpperCase(Locale.ROOT)
                + path.substring(2);
      }
      return Path.of(host.isEmpty() ? path : "//" + host + path).toAbsolutePath().normalize();
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private static String withoutSlash(String uri) {
    return uri.endsWith("/") ? uri.substring(0, uri.length() - 1) : uri;
  }
}
