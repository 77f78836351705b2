package org.splicebench.app.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.hybrid.Acoustics;
import org.splicebench.io.SoundFiles;
import org.splicebench.prompt.Prompt;
import org.splicebench.select.Selection;
import org.splicebench.select.Selector;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;
import org.splicebench.vocoder.Mlsa;

/** JMH benchmarks of the inner loops, each on one sentence of 3.3 s. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
  private final Audio speech =
      SoundFiles.read(SampleVoice.folder().resolve("agent-pass.flac")).speech();
  private final Analysis analysis = Analysis.of(speech);
  private final Frames cepstra = Acoustics.of(speech, analysis.pitch());
  private final Synthesiser voice =
      new Synthesiser(
          CorpusIndexer.index(SampleVoice.folder(), AnalysisCache.standard(), Progress.NONE));
  private final Take take =
      Take.of("", Prompt.text("Please enter your password, followed by the pound key."));

  @Benchmark
  public Analysis analyse() {
    return Analysis.of(speech);
  }

  @Benchmark
  public Frames melCepstra() {
    return Acoustics.of(speech, analysis.pitch());
  }

  @Benchmark
  public float[] mlsa() {
    return Mlsa.filter(speech.samples(), cepstra, 80, 0.42);
  }

  @Benchmark
  public Selection select() {
    return new Selector(
            voice.corpus(),
            voice.target(take.prompt()),
            voice.model(take.costs(), Progress.NONE),
            take.costs(),
            take.choices(),
            Progress.NONE)
        .select();
  }
}
