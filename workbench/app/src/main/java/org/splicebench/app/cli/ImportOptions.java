package org.splicebench.app.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.phonetics.Notation;
import picocli.CommandLine.Option;

/** The options that say how a folder is read. */
final class ImportOptions {
  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel that holds the speech. Default: 1.")
  private int channel = 1;

  @Option(
      names = "--speaker",
      paramLabel = "SUBFOLDER",
      description = "Uses only this speaker's recordings.")
  private String speaker = "";

  @Option(
      names = "--phone-tier",
      paramLabel = "NAME",
      description = "The tier of phones. Default: guessed in each file.")
  private String phoneTier = "";

  @Option(
      names = "--word-tier",
      paramLabel = "NAME",
      description = "The tier of words. Default: guessed in each file.")
  private String wordTier = "";

  @Option(
      names = "--pause",
      paramLabel = "LABEL",
      description = "A further label that stands for silence. Repeatable.")
  private List<String> pauses = new ArrayList<>();

  ImportSettings settings(BuiltInCommand command) {
    if (channel < 1) {
      throw command.badUsage("--channel counts from 1.");
    }
    return new ImportSettings(
        channel - 1,
        Normalizer.normalize(speaker, Normalizer.Form.NFC),
        phoneTier,
        wordTier,
        Stream.concat(Notation.PAUSES.stream(), pauses.stream()).collect(Collectors.toSet()),
        Map.of());
  }
}
