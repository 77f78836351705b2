package org.splicebench.app.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.io.FileNames;

/**
 * A copy of one window's unsaved work. The window holds a lock while it lives, so a copy whose lock
 * is free was left by a crash.
 */
public final class Recovery implements AutoCloseable {
  /** Closing any channel to a file frees this process's lock on it, so its own are never probed. */
  private static final String PROCESS =
      ProcessHandle.current().pid()
          + "-"
          + ProcessHandle.current().info().startInstant().map(Instant::toEpochMilli).orElse(0L)
          + "-";

  private final Path folder;
  private final Path file;
  private @Nullable FileChannel lock;
  private boolean closed;

  public Recovery(Path home) {
    folder = home.resolve("recovery");
    file = folder.resolve(PROCESS + UUID.randomUUID() + "." + SessionFile.EXTENSION);
  }

  /** Replaces the copy. */
  public synchronized void keep(Saved work) {
    if (closed) {
      return;
    }
    try {
      if (lock == null) {
        Files.createDirectories(folder);
        lock = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
    SessionFile.write(file, work);
  }

  /** Removes the copy, as there is no unsaved work. */
  public synchronized void clear() {
    delete(file);
  }

  /** The copies that crashes left, the newest first. */
  public List<Path> abandoned() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              other ->
                  FileNames.extension(other).equals(SessionFile.EXTENSION)
                      && !FileNames.name(other).startsWith(PROCESS)
                      && isFree(lockOf(other)))
          .sorted(Comparator.comparingLong(other -> -other.toFile().lastModified()))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Removes an abandoned copy. */
  public void discard(Path abandoned) {
    delete(abandoned);
    delete(lockOf(abandoned));
  }

  /** Ends in good order, leaving nothing to recover. */
  @Override
  public synchronized void close() {
    closed = true;
    clear();
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      // The lock ends with the process in any case.
    }
    delete(lockOf(file));
  }

  private static Path lockOf(Path copy) {
    return FileNames.withExtension(copy, "lock");
  }

  private static boolean isFree(Path lockFile) {
    try (FileChannel channel =
        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException e) {
      return false;
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // At worst it is offered again at the next start.
    }
  }
}
