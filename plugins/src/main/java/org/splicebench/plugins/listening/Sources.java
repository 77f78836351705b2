package org.splicebench.plugins.listening;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.api.Focus;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.io.CsvTable;
import org.splicebench.io.FileNames;
import org.splicebench.io.SoundFiles;
import org.splicebench.prompt.Prompt;
import org.splicebench.swap.Stimuli;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Makes stimuli of takes, of their joins, or of sound files. */
final class Sources {
  private static final int MOST = 2000;

  private Sources() {}

  /** Each take is a condition. With no sentences given, each says its own. */
  static List<Stimulus.Sounded> takes(
      Synthesiser voice, List<Take> takes, List<Prompt> sentences, Progress progress) {
    return Parallel.map(
        saying(takes, sentences),
        "Synthesising",
        progress,
        take ->
            new Stimulus.Sounded(
                new Stimulus(take.prompt().typed(), take.name(), "", Optional.empty()),
                voice.synthesise(take, progress.part("Synthesising", 0, 0)).audio()));
  }

  /** Each artificial join with three half-phones on each side, unless it lies in a pause. */
  static List<Stimulus.Sounded> joins(
      Synthesiser voice, List<Take> takes, List<Prompt> sentences, Progress progress) {
    return limited(
        Parallel.map(
                saying(takes, sentences),
                "Synthesising",
                progress,
                take -> voice.synthesise(take, progress.part("Synthesising", 0, 0)))
            .stream()
            .flatMap(
                said ->
                    said.artificialJoins().stream()
                        .filter(join -> !said.selection().units().get(join).phone().isPause())
                        .map(
                            join -> {
                              Focus around = Focus.onJoin(said, join);
                              return new Stimulus.Sounded(
                                  new Stimulus(
                                      said.take().prompt().typed() + " #" + (join + 1),
                                      said.take().name(),
                                      "",
                                      Optional.of(
                                          said.selection().joins().get(join).units().ref())),
                                  said.audio()
                                      .between(around.startSeconds(), around.endSeconds())
                                      .faded());
                            }))
            .toList());
  }

  /**
   * By the list of a swap's batch if there is one. Otherwise a subfolder is a condition, and a
   * file's name its item.
   */
  static List<Stimulus.Sounded> files(Path folder, Progress progress) {
    Path list = folder.resolve(Stimuli.LIST);
    List<Map.Entry<Stimulus, Path>> all =
        Files.exists(list)
            ? CsvTable.read(list, "file", "condition").stream()
                .map(
                    row ->
                        Map.entry(
                            new Stimulus(
                                row.text("file").replaceFirst("(-original|-modified)?\\.\\w+$", ""),
                                row.text("condition"),
                                row.text("onset"),
                                Optional.empty()),
                            folder.resolve(row.text("file"))))
                .toList()
            : CorpusFolder.scan(folder).stream()
                .map(files -> Map.entry(named(folder, files.audio()), files.audio()))
                .toList();
    return Parallel.map(
        limited(all),
        "Reading sounds",
        progress,
        one -> new Stimulus.Sounded(one.getKey(), SoundFiles.read(one.getValue()).speech()));
  }

  private static Stimulus named(Path folder, Path audio) {
    Path base = folder.toAbsolutePath().normalize();
    Path below = base.relativize(FileNames.withExtension(audio, "wav"));
    int parts = below.getNameCount();
    return new Stimulus(
        below.subpath(Math.min(1, parts - 1), parts).toString().replaceFirst("\\.wav$", ""),
        FileNames.name(parts > 1 ? below.getName(0) : base),
        "",
        Optional.empty());
  }

  private static List<Take> saying(List<Take> takes, List<Prompt> sentences) {
    for (Take take : takes) {
      if (!sentences.isEmpty()
          && (take.kind().tied()
              || !take.choices().pins().isEmpty()
              || !take.repairs().cutOuts().isEmpty())) {
        throw new InputException(
            "The take \""
                + take.name()
                + "\" has a swap, pins or cut-outs, which hold for its own sentence only. Leave it out, or use no list.");
      }
    }
    if (takes.stream().map(Take::name).distinct().count() < takes.size()) {
      throw new InputException(
          "Two of the takes have one name, so their answers could not be told apart. Rename one with F2.");
    }
    return limited(
        sentences.isEmpty()
            ? takes
            : sentences.stream()
                .distinct()
                .flatMap(sentence -> takes.stream().map(take -> take.withPrompt(sentence)))
                .toList());
  }

  private static <T> List<T> limited(List<T> all) {
    if (all.size() > MOST) {
      throw new InputException(
          "That makes "
              + all.size()
              + " stimuli, and a test holds up to "
              + MOST
              + ". Choose fewer.");
    }
    return all;
  }
}
