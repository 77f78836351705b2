package org.splicebench.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.io.Labels;
import org.splicebench.io.TextGridWriter;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

class ParsedLabelsTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private Optional<Labels> cached(RecordingFiles files) {
    return ParsedLabels.of(files, new AnalysisCache(folder.resolve("cache")), warnings::add);
  }

  @Test
  void theCacheGivesWhatTheFileHoldsNow() throws IOException {
    Path audio = Files.writeString(folder.resolve("a.wav"), "");
    Path grid = folder.resolve("a.TextGrid");
    for (String label : List.of("ʃ\n𝄞", "b")) {
      Annotation written =
          new Annotation(
              List.of(
                  Tier.ofIntervals(
                      "phones", List.of(new Interval(0, 0.25, label), new Interval(0.25, 1, ""))),
                  new Tier("tones", true, List.of(new Interval(0.5, 0.5, "H*")))));
      TextGridWriter.write(grid, written, 1);
      for (int reading = 0; reading < 2; reading++) {
        assertThat(cached(CorpusFolder.of(audio)))
            .contains(new Labels(grid, "", written, List.of()));
      }
    }
  }

  @Test
  void warningsAreRepeatedFromTheCache() throws IOException {
    Path audio = Files.writeString(folder.resolve("a.wav"), "");
    Files.writeString(
        folder.resolve("a.lab"), "#\n0.5 125 привет\n", Charset.forName("windows-1251"));
    cached(CorpusFolder.of(audio));
    cached(CorpusFolder.of(audio));
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("not Unicode"));
  }
}
