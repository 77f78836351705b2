package org.splicebench.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.app.store.Voices;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.io.FileNames;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Take;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "say",
    sortOptions = false,
    description = "Synthesises speech. Beside each WAV it writes a TextGrid and a JSON report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SayCommand extends BuiltInCommand {
  static final class What {
    @Option(
        names = "--text",
        paramLabel = "TEXT",
        description = "Words, numbers and punctuation; or like:NAME for a recording of the voice.")
    private @Nullable String text;

    @Option(
        names = "--phones",
        paramLabel = "PHONES",
        description = "Phones with spaces between; | ends a word, _ is a pause.")
    private @Nullable String phones;

    @Option(
        names = "--script",
        paramLabel = "FILE",
        description = "Lines of a name, a tab and text.")
    private @Nullable Path script;

    @Option(
        names = "--like",
        paramLabel = "AUDIO|FOLDER",
        description = "Labelled recordings, which give the phones, durations and F0.")
    private @Nullable Path like;
  }

  @ArgGroup(multiplicity = "1")
  private What what;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.wav|FOLDER",
      description = "A file for one output, or a folder for any number.")
  private Path out;

  @Option(
      names = "--corpus",
      paramLabel = "FOLDER",
      description = "The voice. Default: the sample voice.")
  private @Nullable Path corpus;

  @Option(
      names = {"--dictionary", "--lexicon"},
      paramLabel = "FILE",
      description = "Pronunciations, in CMUdict or MFA format.")
  private @Nullable Path dictionary;

  @Option(
      names = "--fusion-corpus",
      paramLabel = "FOLDER",
      description = "A second corpus of the same speaker, for fusion units.")
  private @Nullable Path fusionCorpus;

  @Mixin private ImportOptions reading;

  @Mixin private TakeOptions options;

  @Override
  public Integer call() {
    Voices voices = terminal().voices();
    List<Batch.Item> items = items(recipe(voices.catalogue()));
    long failed =
        Batch.run(
            items,
            voices.synthesiser(
                terminal()
                    .index(
                        voices,
                        Optional.ofNullable(corpus),
                        reading.settings(this),
                        LabelEdits.NONE),
                Optional.ofNullable(dictionary),
                Optional.ofNullable(fusionCorpus),
                terminal().progress()),
            terminal());
    // As in a corpus, a folder's unusable recordings are listed and passed over.
    boolean passedOver = what.like != null && failed < items.size();
    return failed == 0 || passedOver ? 0 : 1;
  }

  private Take recipe(Catalogue catalogue) {
    try {
      return options.recipe(catalogue);
    } catch (IllegalArgumentException e) {
      throw badUsage(e.getMessage() + ".");
    }
  }

  private List<Batch.Item> items(Take recipe) {
    List<Take> takes = new ArrayList<>();
    prompts().forEach((name, prompt) -> takes.add(recipe.withName(name).withPrompt(prompt)));
    if (FileNames.extension(out).equals("wav")) {
      if (takes.size() > 1) {
        throw badUsage("There are " + takes.size() + " outputs, so --out must be a folder.");
      }
      return List.of(new Batch.Item(takes.get(0), out));
    }
    // Recordings' names are paths within their folder already.
    return what.like == null
        ? Batch.named(takes, out)
        : takes.stream()
            .map(take -> new Batch.Item(take, out.resolve(take.name() + ".wav")))
            .toList();
  }

  private Map<String, Prompt> prompts() {
    if (what.script != null) {
      return Script.read(what.script);
    }
    if (what.like == null) {
      return Map.of(
          "take",
          what.phones != null
              ? Prompt.phones(what.phones)
              : Prompt.parse(Objects.requireNonNull(what.text)));
    }
    if (!Files.isDirectory(what.like)) {
      return Map.of(FileNames.stem(what.like), Prompt.like(what.like));
    }
    Map<String, Prompt> prompts = new LinkedHashMap<>();
    CorpusFolder.scan(what.like)
        .forEach(files -> prompts.putIfAbsent(files.name(), Prompt.like(files.audio())));
    if (prompts.isEmpty()) {
      throw InputException.in(what.like, "it holds no recordings.");
    }
    return prompts;
  }
}
