package org.splicebench.app.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.splicebench.Progress;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.hybrid.HybridMaker;
import org.splicebench.hybrid.HybridVoice;
import org.splicebench.parasite.Census;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Times training on a folder with an empty cache, and then the sentences by each system. */
public final class HybridBenchmark {
  private HybridBenchmark() {}

  public static void main(String[] args) {
    long start = System.nanoTime();
    Synthesiser voice =
        new Synthesiser(
            CorpusIndexer.index(Path.of(args[0]), AnalysisCache.standard(), Progress.NONE),
            Map.of(),
            Catalogue.STANDARD.with(List.of(new HybridMaker())));
    HybridVoice.of(voice, Progress.NONE);
    System.out.printf(
        "%.1f min indexed and trained in %.1f s%n",
        voice.corpus().seconds() / 60, (System.nanoTime() - start) / 1e9);
    List<Prompt> sentences =
        voice.corpus().english()
            ? Census.sentencesIn(Path.of(System.getProperty("sentences")))
            : voice.corpus().recordings().stream().limit(60).map(Prompt::like).toList();
    for (Hybrid.Method method : Hybrid.Method.values()) {
      Measuring.report(
          method.label() + ", for each 3 s of speech",
          sentences.stream()
              .mapToDouble(
                  sentence -> {
                    long begun = System.nanoTime();
                    double seconds =
                        voice
                            .synthesise(
                                Take.of("", sentence)
                                    .withKind(Hybrid.DEFAULT.withMethod(method).kind()),
                                Progress.NONE)
                            .audio()
                            .seconds();
                    return (System.nanoTime() - begun) / 1e6 * 3 / seconds;
                  })
              .toArray());
    }
  }
}
