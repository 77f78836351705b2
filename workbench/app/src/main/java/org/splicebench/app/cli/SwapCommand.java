package org.splicebench.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.ui.Text;
import org.splicebench.app.store.Voices;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.cost.Weight;
import org.splicebench.io.FileNames;
import org.splicebench.prompt.Prompt;
import org.splicebench.swap.Stimuli;
import org.splicebench.swap.Swap;
import org.splicebench.swap.SwapWeights;
import org.splicebench.swap.Swapper;
import org.splicebench.swap.WordToken;
import org.splicebench.take.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "swap",
    sortOptions = false,
    description =
        "Gives a word another speaker's onset (Strömbergsson 2011). Beside the WAV it writes a TextGrid and a JSON report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SwapCommand extends BuiltInCommand {
  @Parameters(
      paramLabel = "AUDIO|FOLDER",
      description = "A recording with its labels beside it; or, with --from, a folder of them.")
  private Path audio;

  @Option(names = "--word", paramLabel = "N", description = "Which word, from 1. Default: 1.")
  private int word = 1;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "PHONE",
      description = "The new onset. Put spaces between the phones of a cluster.")
  private String to;

  @Option(
      names = "--donors",
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "Labelled recordings of words. Default: the sample voice.")
  private List<Path> donors = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.wav|FOLDER",
      description = "A folder only with --from.")
  private Path out;

  @Option(
      names = "--from",
      paramLabel = "PHONE",
      description =
          "Makes stimuli: swaps this onset and the other both ways in every word, and writes each word before and after, with a list.")
  private @Nullable String from;

  @Option(names = "--without-own", description = "Leaves out the donors in the word's own folder.")
  private boolean withoutOwn;

  @Option(
      names = "--weights",
      split = ",",
      paramLabel = "F0,POWER,MFCC",
      hideParamSyntax = true,
      description = "Default: 1,1,1.")
  private List<Double> weights = List.of(1.0, 1.0, 1.0);

  @Mixin private ImportOptions reading;

  @Override
  public Integer call() {
    if (weights.size() != 3
        || !weights.stream().allMatch(weight -> weight >= 0 && weight <= Weight.MOST)) {
      throw badUsage("--weights takes three numbers from 0 to 1000, as in 1,0.2,5.");
    }
    if (word < 1) {
      throw badUsage("Words are counted from 1.");
    }
    if (from == null && (Files.isDirectory(audio) || !FileNames.extension(out).equals("wav"))) {
      throw badUsage("Name one recording, and a .wav file for --out. For many words, add --from.");
    }
    Voices voices = terminal().voices();
    Synthesiser voice =
        voices.synthesiser(
            terminal()
                .index(
                    voices,
                    donors.stream().findFirst(),
                    donors.isEmpty()
                        ? ImportSettings.DEFAULT.withChannel(reading.settings(this).channel())
                        : reading.settings(this),
                    LabelEdits.NONE),
            Optional.empty());
    Swap swap =
        new Swap(
            word,
            to,
            donors.stream().skip(1).toList(),
            true,
            withoutOwn,
            new SwapWeights(weights.get(0), weights.get(1), weights.get(2)),
            "");
    if (from == null) {
      return Batch.run(
                  List.of(new Batch.Item(swap.take("swap", Prompt.like(audio)), out)),
                  voice,
                  terminal())
              == 0
          ? 0
          : 1;
    }
    List<WordToken> words =
        Files.isDirectory(audio)
            ? WordToken.in(
                terminal()
                    .index(voices, Optional.of(audio), reading.settings(this), LabelEdits.NONE))
            : Swapper.words(voice, Prompt.like(audio), terminal().progress());
    int count = Stimuli.write(voice, words, swap, from, out, terminal().progress());
    terminal().out().println(out.resolve(Stimuli.LIST) + "\t" + Text.count(count, "word"));
    return 0;
  }
}
