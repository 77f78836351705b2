package org.splicebench.corpus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.Packed;
import org.splicebench.io.UserFolders;

/**
 * Analyses kept on disk, one file for each recording and kind. An entry counts only while the
 * recording's size and times are as they were and its checksum holds; otherwise it is made again.
 */
public final class AnalysisCache {
  /** Raise this whenever an analysis or a reader of labels changes its results. */
  private static final int VERSION = 2;

  private final Path folder;
  private final AtomicReference<@Nullable String> problem = new AtomicReference<>();

  public AnalysisCache(Path folder) {
    this.folder = folder;
  }

  /** The cache in {@code SPLICEBENCH_CACHE}, or else in the system's usual place. */
  public static AnalysisCache standard() {
    return new AnalysisCache(UserFolders.cache());
  }

  public Path folder() {
    return folder;
  }

  /** Why an entry could not be stored, if one could not. Analysis goes on without the cache. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem.get());
  }

  /** What {@code compute} wrote for this state of the file, now or earlier. */
  Packed.Reader get(Path file, long stamp, String kind, Consumer<Packed.Writer> compute) {
    String key =
        UUID.nameUUIDFromBytes(
                file.toAbsolutePath()
                    .normalize()
                    .toUri()
                    .toString()
                    .getBytes(StandardCharsets.UTF_8))
            .toString();
    Path entry = folder.resolve(key.substring(0, 2)).resolve(key + "." + kind);
    int[] header = {VERSION, (int) (stamp >> 32), (int) stamp};
    Optional<Packed.Reader> stored = read(entry, header);
    if (stored.isPresent()) {
      return stored.get();
    }
    Packed.Writer out = new Packed.Writer();
    out.ints(header);
    compute.accept(out);
    byte[] bytes = out.toBytes();
    try {
      AtomicFile.write(entry, bytes);
    } catch (InputException e) {
      problem.compareAndSet(
          null,
          "Analyses cannot be kept in "
              + folder
              + ", so they will be redone each time. Set SPLICEBENCH_CACHE to a writable folder with free space.");
    }
    return afterHeader(bytes, header).orElseThrow();
  }

  /** A number that changes whenever the file does. */
  static long stamp(Path file) {
    try {
      long stamp =
          1_000_003 * Files.size(file) + Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS);
      // A copy that keeps the modification time still changes this one.
      if (file.getFileSystem().supportedFileAttributeViews().contains("unix")
          && Files.getAttribute(file, "unix:ctime") instanceof FileTime changed) {
        stamp = 1_000_003 * stamp + changed.to(TimeUnit.NANOSECONDS);
      }
      return stamp;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static Optional<Packed.Reader> read(Path entry, int[] header) {
    try {
      return afterHeader(Files.readAllBytes(entry), header);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<Packed.Reader> afterHeader(byte[] bytes, int[] header) {
    return Packed.open(bytes).filter(in -> Arrays.equals(in.ints(), header));
  }
}
