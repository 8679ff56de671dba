package dev.refrain.lsp.transport;

import dev.refrain.dialect.Dialect;
import dev.refrain.program.Dialects;
import dev.refrain.project.Project;
import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

  /** The path of a file or of an open document; null for anything else. */
  public @Nullable Path path(String uri) {
    Path open = openPaths.get(uri);
    return open != null ? open : filePath(uri);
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

  public @Nullable Path addFolder(String uri) {
    Path path = filePath(uri);
    if (path != null) {
      folderUris.put(path, withoutSlash(uri));
    }
    return path;
  }

  /** The path of a document being opened. One that is not a program's file gets a made-up one. */
  public @Nullable Path open(String uri, String languageId) {
    Path path = filePath(uri);
    boolean unsaved = uri.startsWith("untitled:") || (path != null && !Project.reads(path));
    for (Dialect language : Dialects.ALL) {
      if (unsaved && language.id().equals(languageId)) {
        path =
            NOWHERE.resolve(
                URLEncoder.encode(uri, StandardCharsets.UTF_8) + language.extensions().get(0));
      }
    }
    if (path == null || !Project.reads(path)) {
      return null;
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
