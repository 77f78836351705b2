package org.splicebench.plugins.listening;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Loudness;
import org.splicebench.api.json.Field;
import org.splicebench.api.json.Json;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.FileNames;
import org.splicebench.io.WavWriter;
import org.splicebench.signal.Audio;

/**
 * A test on disk: {@code test.json}, {@code sounds}, and in {@code answers} a file for each
 * sitting. docs/listening.md describes them.
 */
record TestFolder(Path folder, ListeningTest test) {
  static final String FILE = "test.json";
  private static final int FORMAT = 1;

  /** Writes the stimuli at one loudness. */
  static TestFolder create(Path folder, ListeningTest test, List<Audio> sounds, Progress progress) {
    if (Files.exists(folder.resolve(FILE)) || Files.exists(folder.resolve("sounds"))) {
      throw InputException.in(
          folder, "it holds a test already, which is not replaced. Choose an empty folder.");
    }
    if (test.trials().isEmpty()) {
      throw new InputException(
          test.design().paired()
              ? "This test needs two conditions of the same item: two takes of one sentence, or files of one name in two subfolders."
              : "There is nothing to listen to. Choose other stimuli.");
    }
    TestFolder made = new TestFolder(folder, test);
    List<Audio> matched = Loudness.matched(sounds);
    for (int i = 0; i < matched.size(); i++) {
      progress.report("Writing stimuli", i / (double) matched.size());
      WavWriter.write(made.sound(i), matched.get(i), 16);
    }
    ObjectNode root =
        Json.object()
            .put("format", FORMAT)
            .put("id", test.id())
            .put("title", test.title())
            .put("design", test.design().name().toLowerCase(Locale.ROOT))
            .put("practice", test.practice())
            .put("subset", test.subset());
    ArrayNode stimuli = root.putArray("stimuli");
    for (Stimulus one : test.stimuli()) {
      ObjectNode node =
          stimuli
              .addObject()
              .put("item", one.item())
              .put("condition", one.condition())
              .put("onset", one.onset());
      one.join().ifPresent(join -> Json.join(node.putObject("join"), join));
    }
    AtomicFile.writeDurably(folder.resolve(FILE), Json.format(root));
    return made;
  }

  static TestFolder open(Path file) {
    Field root = read(file, "stimuli", "a listening test. Choose the " + FILE + " of one");
    ListeningTest test =
        new ListeningTest(
            root.get("id").text(),
            root.get("title").text(),
            root.get("design").choice(Design.values()),
            root.get("stimuli").items().stream()
                .map(
                    one ->
                        new Stimulus(
                            one.get("item").text(),
                            one.get("condition").text(),
                            one.get("onset").orElse("", Field::text),
                            one.get("join").optional(Field::join)))
                .toList(),
            below(root.get("practice"), 1000),
            below(root.get("subset"), Integer.MAX_VALUE));
    if (test.trials().isEmpty()) {
      throw root.get("stimuli").fault("make no trial");
    }
    return new TestFolder(file.toAbsolutePath().resolveSibling(".").normalize(), test);
  }

  Path sound(int stimulus) {
    return folder.resolve("sounds/" + (stimulus + 1) + ".wav");
  }

  /**
   * Each once, though its file may have been copied in by hand under several names. A file that
   * cannot be read is reported and passed over.
   */
  List<Sitting> sittings(Consumer<String> warnings) {
    Map<String, Sitting> byId = new TreeMap<>();
    if (Files.isDirectory(answers())) {
      try (Stream<Path> files = Files.list(answers())) {
        for (Path file :
            files.filter(one -> FileNames.extension(one).equals("json")).sorted().toList()) {
          try {
            Sitting read = sitting(file);
            byId.merge(read.id(), read, (known, more) -> known.with(more.answers()));
          } catch (InputException e) {
            warnings.accept(e.explanation());
          }
        }
      } catch (IOException e) {
        throw InputException.cannot("read", answers(), e);
      }
    }
    return List.copyOf(byId.values());
  }

  void save(Sitting sitting) {
    ObjectNode root =
        Json.object()
            .put("format", FORMAT)
            .put("test", test.id())
            .put("sitting", sitting.id())
            .put("listener", sitting.listener());
    ArrayNode answers = root.putArray("answers");
    sitting
        .answers()
        .forEach(
            one ->
                answers
                    .addObject()
                    .put("trial", one.trial())
                    .put("swapped", one.swapped())
                    .put("x", one.x())
                    .put("choice", one.choice())
                    .put("typed", one.typed()));
    AtomicFile.writeDurably(answers().resolve(sitting.id() + ".json"), Json.format(root));
  }

  /** Takes in an answers file, and returns how many of its answers were new. */
  int add(Path file) {
    Sitting read = sitting(file);
    Sitting known =
        sittings(warning -> {}).stream()
            .filter(one -> one.id().equals(read.id()))
            .findFirst()
            .orElse(new Sitting(read.id(), read.listener(), List.of()));
    Sitting merged = known.with(read.answers());
    save(merged);
    return merged.answers().size() - known.answers().size();
  }

  private Path answers() {
    return folder.resolve("answers");
  }

  private Sitting sitting(Path file) {
    Field root =
        read(file, "answers", "a file of answers. Choose the one that the listener's page saved");
    if (!root.get("test").text().equals(test.id())) {
      throw InputException.in(file, "these answers belong to another test. Open that one first.");
    }
    // The id becomes a file's name.
    if (!root.get("sitting").text().matches("[0-9a-f-]{8,64}")) {
      throw root.get("sitting").fault("should be hexadecimal digits");
    }
    int trials = test.trials().size();
    return new Sitting(root.get("sitting").text(), root.get("listener").text(), List.of())
        .with(
            root.get("answers").items().stream()
                .map(
                    one ->
                        new Sitting.Answer(
                            below(one.get("trial"), trials),
                            one.get("swapped").flag() && test.design().paired(),
                            below(one.get("x"), 2),
                            below(one.get("choice"), test.design().options().size()),
                            one.get("typed").orElse("", Field::text)))
                .toList());
  }

  private static Field read(Path file, String needed, String what) {
    Field root = Json.read(file);
    if (!root.node().has(needed)) {
      throw InputException.in(file, "this is not " + what + ".");
    }
    if (root.get("format").integer() > FORMAT) {
      throw InputException.in(file, "it is from a newer Splicebench. Update the program.");
    }
    return root;
  }

  private static int below(Field field, int limit) {
    if (field.integer() < 0 || field.integer() >= limit) {
      throw field.fault("should lie from 0 to " + (limit - 1));
    }
    return field.integer();
  }
}
