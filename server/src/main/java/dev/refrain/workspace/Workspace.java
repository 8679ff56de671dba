package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.program.Dialects;
import dev.refrain.project.DiskLook;
import dev.refrain.project.Project;
import dev.refrain.project.RealPaths;
import dev.refrain.project.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An editor's folders and buffers, and the files on disk around them. Every change gives a new
 * {@link Snapshot} that shares all it can with the last. A change only parses and lowers; learning
 * waits until someone asks. Paths are absolute and normal.
 */
public final class Workspace {
  private final boolean mayCreateFiles;
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Map<Path, Document> buffers = new HashMap<>();
  private final Map<Path, Dialect> declared = new HashMap<>();
  private final Disk disk = new Disk();
  private Grouping grouping;
  private boolean held;
  private volatile Snapshot snapshot = new Snapshot(List.of());

  /**
   * An empty workspace.
   *
   * @param mayCreateFiles whether a refactoring may create a project's library
   */
  public Workspace(boolean mayCreateFiles) {
    this.mayCreateFiles = mayCreateFiles;
    grouping = new Grouping(folders, mayCreateFiles);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** Until {@link #release}, files are only listed, and the snapshot stays as it is. */
  public synchronized void hold() {
    held = true;
  }

  /**
   * Analyses what has been listed and opened meanwhile.
   *
   * @param firstLook is first given the open files of large projects, each project's by themselves
   */
  public synchronized void release(Consumer<Snapshot> firstLook) {
    held = false;
    List<GroupState> glimpses =
        grouping.groups(buffers.keySet(), declared, this::configuration).stream()
            .map(group -> group.firstLook(buffers.keySet()))
            .filter(group -> !group.sources().isEmpty())
            .map(group -> new GroupState(group, this::document, null))
            .toList();
    if (!glimpses.isEmpty()) {
      firstLook.accept(new Snapshot(glimpses));
    }
    regroup();
  }

  public synchronized @Nullable Document buffer(Path path) {
    return buffers.get(path);
  }

  /** The path that the workspace knows a file by, through whichever links it is spelled. */
  public synchronized Path nameOf(Path spelled) {
    if (snapshot.document(spelled) != null) {
      return spelled;
    }
    Path parent = spelled.getParent();
    Path unlisted =
        parent == null || folders.stream().anyMatch(spelled::startsWith)
            ? spelled
            : RealPaths.of(parent).resolve(spelled.getFileName());
    return grouping.listedName(RealPaths.of(spelled)).orElse(unlisted);
  }

  public synchronized void changeFolders(Collection<Path> added, Collection<Path> removed) {
    folders.removeAll(removed);
    folders.addAll(added);
    rescan();
  }

  /** Opens a buffer that the editor takes to be in a language, whatever its name ends in. */
  public synchronized void open(Document buffer, String languageId) {
    Dialect dialect = Dialects.BUILT_IN.withId(languageId);
    if (dialect != null) {
      declared.put(buffer.path(), dialect);
    }
    put(buffer);
  }

  /** Opens a buffer, or replaces its text. It hides the file on disk until it is closed. */
  public synchronized void put(Document buffer) {
    Path path = buffer.path();
    boolean wasOpen = buffers.put(path, buffer.following(document(path))) != null;
    if (!wasOpen && Files.exists(path) && !grouping.hasListed(path)) {
      rescan();
    } else if (!wasOpen || path.endsWith(Settings.FILE_NAME) || Project.isDialect(path)) {
      regroup();
    } else {
      List<GroupState> states = new ArrayList<>(snapshot.groups());
      states.replaceAll(
          old -> old.group().reads(path) ? new GroupState(old.group(), this::document, old) : old);
      snapshot = new Snapshot(states);
    }
  }

  public synchronized void close(Path path) {
    buffers.remove(path);
    declared.remove(path);
    disk.forget(path);
    if (Files.exists(path) == grouping.hasListed(path)) {
      regroup();
    } else {
      rescan();
    }
  }

  /** Catches up with the disk, on which at least these files have changed. */
  public synchronized void changedOnDisk(Collection<Path> paths) {
    paths.forEach(disk::distrust);
    rescan();
  }

  /** Catches up with the disk: lists the projects again, and reads the files that have changed. */
  public synchronized void rescan() {
    grouping = new Grouping(folders, mayCreateFiles);
    disk.refresh();
    DiskLook.again();
    regroup();
  }

  private void regroup() {
    List<Group> groups = grouping.groups(buffers.keySet(), declared, this::configuration);
    if (held) {
      return;
    }
    Map<Group.Key, GroupState> before = new HashMap<>();
    snapshot.groups().forEach(state -> before.put(state.group().key(), state));
    List<GroupState> states = new ArrayList<>();
    Set<Path> closedFiles = new HashSet<>();
    for (Group group : groups) {
      GroupState old = before.get(group.key());
      states.add(
          old != null && old.group().equals(group) && old.isCurrent(this::document)
              ? old
              : new GroupState(group, this::document, old));
      closedFiles.addAll(group.files());
      closedFiles.addAll(group.used());
    }
    closedFiles.removeAll(buffers.keySet());
    disk.keepOnly(closedFiles);
    if (!states.equals(snapshot.groups())) {
      snapshot = new Snapshot(states);
    }
  }

  private Configuration configuration(Path root) {
    Document file = document(root.resolve(Settings.FILE_NAME));
    Configuration previous =
        snapshot.groups().stream()
            .map(GroupState::group)
            .filter(group -> root.equals(group.key().root()))
            .map(Group::configuration)
            .findAny()
            .orElse(Configuration.DEFAULT);
    return file == null
        ? Configuration.DEFAULT
        : Configuration.of(root, file.text(), this::document, previous);
  }

  private @Nullable Document document(Path path) {
    Document buffer = buffers.get(path);
    return buffer != null ? buffer : disk.document(path);
  }
}
