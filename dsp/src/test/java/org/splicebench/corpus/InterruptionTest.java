package org.splicebench.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.io.AtomicFile;

class InterruptionTest {
  @TempDir Path folder;

  private Path digits() throws IOException {
    return Fixtures.copy(
        folder.resolve("voice"),
        IntStream.range(0, 10).mapToObj(n -> "digits_" + n).toArray(String[]::new));
  }

  @Test
  void anIndexThatWasStoppedGoesOnWhereItWas() throws IOException {
    Path voice = digits();
    AnalysisCache cache = new AnalysisCache(folder.resolve("cache"));
    assertThatThrownBy(
            () ->
                CorpusIndexer.index(
                    voice,
                    cache,
                    (stage, fraction) -> {
                      if (fraction > 0.35) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(CorpusIndexer.index(voice, cache, Progress.NONE).store().analysed())
        .isLessThanOrEqualTo(6);
  }

  @Test
  void indexesThatShareACacheAtOnceAgreeWithOneThatIsAlone() throws IOException {
    Path voice = digits();
    float[] alone = Fixtures.index(voice).mfccAtCuts().values();
    assertThat(
            Stream.generate(
                    () ->
                        CompletableFuture.supplyAsync(
                            () ->
                                CorpusIndexer.index(
                                    voice,
                                    new AnalysisCache(folder.resolve("cache")),
                                    Progress.NONE),
                            work -> new Thread(work).start()))
                .limit(4)
                .toList())
        .allSatisfy(index -> assertThat(index.join().mfccAtCuts().values()).isEqualTo(alone));
  }

  @Test
  void aWriteThatRunsOutOfSpaceLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("saved"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(1);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder).isDirectoryNotContaining(other -> !other.equals(file));
  }
}
