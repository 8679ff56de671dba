package dev.refrain.workspace;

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
  private final Disk disk = new Disk();
  private Grouping grouping;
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

  public synchronized @Nullable Document buffer(Path path) {
    return buffers.get(path);
  }

  public synchronized void changeFolders(Collection<Path> added, Collection<Path> removed) {
    folders.removeAll(removed);
    folders.addAll(added);
    rescan();
  }

  /** Opens a buffer, or replaces its text. It hides the file on disk until it is closed. */
  public synchronized void put(Document buffer) {
    Path path = buffer.path();
    boolean wasOpen = buffers.put(path, buffer) != null;
    if (!wasOpen && Files.exists(path) && !grouping.hasListed(path)) {
      rescan();
    } else if (!wasOpen || path.endsWith(Settings.FILE_NAME)) {
      regroup();
    } else {
      List<GroupState> states = new ArrayList<>(snapshot.groups());
      states.replaceAll(
          old ->
              old.group().files().contains(path)
                  ? new GroupState(old.group(), this::document, old)
                  : old);
      snapshot = new Snapshot(states);
    }
  }

  public synchronized void close(Path path) {
    buffers.remove(path);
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
    regroup();
  }

  private void regroup() {
    Map<Group.Key, GroupState> before = new HashMap<>();
    snapshot.groups().forEach(state -> before.put(state.group().key(), state));
    List<GroupState> states = new ArrayList<>();
    Set<Path> closedFiles = new HashSet<>();
    for (Group group : grouping.groups(buffers.keySet(), this::settings)) {
      GroupState old = before.get(group.key());
      states.add(
          old != null && isCurrent(old, group) ? old : new GroupState(group, this::document, old));
      closedFiles.addAll(group.files());
    }
    closedFiles.removeAll(buffers.keySet());
    disk.keepOnly(closedFiles);
    if (!states.equals(snapshot.groups())) {
      snapshot = new Snapshot(states);
    }
  }

  private boolean isCurrent(GroupState state, Group group) {
    return state.group().equals(group)
        && group.files().stream().allMatch(path -> document(path) == state.documents().get(path));
  }

  private Settings settings(Path root) {
    Document file = document(root.resolve(Settings.FILE_NAME));
    return file == null ? Settings.DEFAULT : Settings.parse(file.text());
  }

  private @Nullable Document document(Path path) {
    Document buffer = buffers.get(path);
    return buffer != null ? buffer : disk.document(path);
  }
}
