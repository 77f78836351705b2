package org.splicebench.app.store;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.api.Bundled;
import org.splicebench.api.Session;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.FileNames;
import org.splicebench.label.Annotation;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;

/**
 * A session with every file that it needs, as one ZIP file. The program's own samples are left out.
 */
public final class Handout {
  public static final String EXTENSION = "splicepack";
  private static final String SESSION = "session." + SessionFile.EXTENSION;
  private static final long MOST_BYTES = 8L << 30;
  private static final int MOST_FILES = 200_000;

  /** Where the files lie once unpacked beside the session. */
  private final Path root;

  private final Map<Path, Path> places = new HashMap<>();
  private final Map<Path, Path> packed = new HashMap<>();
  private final Map<String, Path> entries = new TreeMap<>();

  private Handout(Path root) {
    this.root = root;
  }

  /** Replaces the file whole or not at all. */
  public static void write(Path file, Saved saved, Progress progress) {
    Handout handout = new Handout(file.toAbsolutePath().normalize().resolveSibling("unpacked"));
    String session =
        SessionFile.text(
            handout.root.resolve(SESSION),
            new Saved(handout.relocate(saved.session()), saved.view(), Optional.empty()));
    AtomicFile.write(
        file,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            zip.putNextEntry(new ZipEntry(SESSION));
            zip.write(session.getBytes(StandardCharsets.UTF_8));
            int done = 0;
            for (Map.Entry<String, Path> entry : handout.entries.entrySet()) {
              progress.report("Packing", done++ / (double) handout.entries.size());
              zip.putNextEntry(new ZipEntry(entry.getKey()));
              try {
                Files.copy(entry.getValue(), zip);
              } catch (NoSuchFileException e) {
                throw InputException.cannot("read", entry.getValue(), e);
              }
            }
          }
        });
  }

  /**
   * Unpacks into a new folder beside the file, and returns the session there. Nothing is written
   * anywhere else.
   */
  public static Path unpack(Path file, Progress progress) {
    Path folder =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(
                n ->
                    file.toAbsolutePath()
                        .normalize()
                        .resolveSibling(
                            Export.fileName(FileNames.stem(file)) + (n == 1 ? "" : " " + n)))
            .filter(one -> !Files.exists(one, LinkOption.NOFOLLOW_LINKS))
            .findFirst()
            .orElseThrow();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> all = zip.stream().filter(entry -> !entry.isDirectory()).toList();
      check(file, folder, all);
      for (int i = 0; i < all.size(); i++) {
        progress.report("Unpacking", i / (double) all.size());
        Path target = folder.resolve(all.get(i).getName()).normalize();
        Files.createDirectories(target.resolveSibling(".").normalize());
        // No more is read than the entry declares, so the limit holds.
        Files.copy(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(all.get(i)))
                .setMaxCount(all.get(i).getSize())
                .get(),
            target);
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw new InputException(
          file + ": it is not a Splicebench handout, or it is damaged. Ask for it again.", e);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
    return folder.resolve(SESSION);
  }

  private static void check(Path file, Path folder, List<? extends ZipEntry> all) {
    for (ZipEntry entry : all) {
      Path target = folder.resolve(entry.getName().replace('\\', '/')).normalize();
      if (!target.startsWith(folder)
          || target.equals(folder)
          || Stream.of(entry.getName().split("[/\\\\]")).anyMatch(".."::equals)) {
        throw InputException.in(
            file,
            "it would write \""
                + entry.getName()
                + "\" outside its own folder, so nothing was unpacked. Ask for it again.");
      }
    }
    if (all.stream().noneMatch(entry -> entry.getName().equals(SESSION))) {
      throw InputException.in(
          file, "it holds no session. Choose a handout that Splicebench saved.");
    }
    if (all.size() > MOST_FILES
        || all.stream()
                .mapToDouble(entry -> entry.getSize() < 0 ? MOST_BYTES : entry.getSize())
                .sum()
            >= MOST_BYTES) {
      throw InputException.in(
          file, "it would unpack to over 8 GB or 200,000 files. Ask for a smaller one.");
    }
  }

  private Session relocate(Session session) {
    // Folders go first, so that a recording within one stays among its speaker's.
    Stream.concat(
            session.corpus().stream(),
            session.takes().stream().flatMap(take -> take.kind().folders().stream()))
        .forEach(this::folder);
    Map<String, Annotation> labels = new HashMap<>();
    session
        .labels()
        .byKey()
        .forEach(
            (key, own) ->
                labels.put(
                    LabelEdits.fileOf(key)
                        .filter(Files::exists)
                        .map(audio -> LabelEdits.keyOf(recording(audio)))
                        .orElse(key),
                    own));
    return new Session(
        session.corpus().map(this::folder),
        session.reading(),
        new LabelEdits(labels),
        session.dictionary().map(one -> place(one, one.resolveSibling("."), Stream.of(one))),
        session.fusionCorpus().map(this::folder),
        session.takes().stream()
            .map(
                take ->
                    new Take(
                        take.name(),
                        take.prompt().kind() == Prompt.Kind.FILE
                            ? Prompt.like(recording(take.prompt().file()))
                            : take.prompt(),
                        take.costs(),
                        take.choices(),
                        take.smoothing(),
                        take.repairs(),
                        new TakeKind(
                            take.kind().maker(),
                            take.kind().options(),
                            take.kind().folders().stream().map(this::folder).toList(),
                            take.kind().tied())))
            .toList(),
        session.current(),
        session.verdicts(),
        session.plugins());
  }

  /** The whole voice, since every unit is a candidate, with its credits. */
  private Path folder(Path folder) {
    return Bundled.nameOf(folder).isPresent()
        ? folder
        : place(
            folder,
            folder.resolve(".."),
            Stream.concat(
                CorpusFolder.scan(folder).stream().flatMap(Handout::files),
                Stream.of("CREDIT.txt", "COPYING", "LICENSE")
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)));
  }

  /** Its labels may lie in a sibling folder. */
  private Path recording(Path audio) {
    return Optional.ofNullable(packed.get(audio))
        .orElseGet(() -> place(audio, audio.resolveSibling(".."), files(CorpusFolder.of(audio))));
  }

  private static Stream<Path> files(RecordingFiles own) {
    return Stream.concat(Stream.of(own.audio()), own.labelFiles().stream());
  }

  /**
   * Packs files under a numbered folder that stands for {@code base}, and returns where {@code
   * named} will then lie.
   */
  private Path place(Path named, Path base, Stream<Path> files) {
    Path from = base.toAbsolutePath().normalize();
    Path to = places.computeIfAbsent(from, key -> root.resolve("files-" + (places.size() + 1)));
    UnaryOperator<Path> moved =
        one ->
            to.resolve(
                one.toAbsolutePath().normalize().startsWith(from)
                    ? from.relativize(one.toAbsolutePath().normalize()).toString()
                    : FileNames.name(one));
    files.forEach(
        one -> {
          packed.putIfAbsent(one.toAbsolutePath().normalize(), moved.apply(one));
          entries.put(
              root.relativize(moved.apply(one)).toString().replace(File.separatorChar, '/'), one);
        });
    return moved.apply(named);
  }
}
