package dev.refrain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.refrain.Folder;
import dev.refrain.text.InputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionTest {
  private final Transaction transaction = new Transaction();
  private Folder folder;

  @BeforeEach
  void planTwoWrites(@TempDir Path temporary) throws IOException {
    folder = new Folder(temporary);
    transaction.create(TextFile.utf8(folder.path("lib/library.rfn"), "(define f 1)"));
    transaction.replace(TextFile.read(folder.write("a.rfn", "(old)")), "(new text)");
  }

  @Test
  void keepsEncodingPermissionsAndLinks() throws IOException {
    Path real = folder.write("real.rfn", "\uFEFF(old)");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.path("link.rfn"), real);
    transaction.replace(TextFile.read(link), "(new)");
    transaction.commit();

    assertThat(folder.contents())
        .containsOnlyKeys("a.rfn", "lib/library.rfn", "link.rfn", "real.rfn");
    assertThat(folder.read("a.rfn")).isEqualTo("(new text)");
    assertThat(folder.read("real.rfn")).isEqualTo("\uFEFF(new)");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void aReadOnlyFileStopsAll() throws IOException {
    Path path = folder.write("b.rfn", "(old)");
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("r--r--r--"));
    transaction.replace(TextFile.read(path), "(new)");
    assertNothingIsWritten("b.rfn: cannot be written: the file is read-only");
  }

  @Test
  void aFileChangedMeanwhileStopsAll() throws IOException {
    folder.write("a.rfn", "(own)");
    assertNothingIsWritten("a.rfn: changed while Refrain was working");
  }

  @Test
  void aFileCreatedMeanwhileStopsAll() throws IOException {
    transaction.create(TextFile.utf8(folder.path("b.rfn"), "(ours)"));
    folder.write("b.rfn", "(theirs)");
    assertNothingIsWritten("b.rfn: changed while Refrain was working");
  }

  @Test
  void textThatCannotBeEncodedStopsAll() throws IOException {
    Path path = Files.write(folder.path("b.rfn"), new byte[] {'c', 'a', 'f', (byte) 0xE9});
    transaction.replace(TextFile.read(path), "λ");
    assertNothingIsWritten("Windows-1252 cannot hold");
  }

  @Test
  void aFullDiskStopsAll() throws IOException {
    try (FileSystem small =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setMaxSize(1 << 16).build())) {
      Folder full = new Folder(small.getPath("/disk"));
      transaction.replace(TextFile.read(full.write("b.rfn", "(old)")), "x".repeat(1 << 17));
      assertNothingIsWritten("b.rfn: cannot be written: out of disk space");
      assertThat(full.contents()).isEqualTo(Map.of("b.rfn", "(old)"));
    }
  }

  @Test
  void aFailedRenamePutsBackTheFilesBeforeIt() {
    // The second write makes a folder where the first, renamed last, wants a file.
    transaction.put(TextFile.utf8(folder.path("clash"), ""), null);
    transaction.put(TextFile.utf8(folder.path("clash/inner.rfn"), "(x)"), null);
    assertNothingIsWritten("clash: cannot be replaced");
  }

  @Test
  void anInterruptStopsAll() {
    transaction.abandon();
    assertNothingIsWritten("interrupted");
  }

  private void assertNothingIsWritten(String cause) {
    Map<String, String> before = folder.contents();
    assertThatThrownBy(transaction::commit)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(folder.contents()).isEqualTo(before);
    assertThat(folder.path("lib")).doesNotExist();
  }
}
