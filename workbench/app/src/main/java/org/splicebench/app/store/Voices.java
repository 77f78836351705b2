package org.splicebench.app.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.splicebench.Progress;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.io.DictionaryFile;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesiser;

/** Opens the voice that a session or a command names. */
public record Voices(AnalysisCache cache, Catalogue catalogue) {
  /** Indexes the folder, or the sample voice if there is none. */
  public Corpus index(
      Optional<Path> folder, ImportSettings settings, LabelEdits edits, Progress progress) {
    progress.report("Finding recordings", 0);
    return CorpusIndexer.index(
        CorpusSource.of(folder.orElseGet(SampleVoice::folder), settings, edits), cache, progress);
  }

  public Synthesiser synthesiser(Corpus corpus, Optional<Path> dictionary) {
    return synthesiser(corpus, dictionary, Optional.empty(), Progress.NONE);
  }

  /** Indexes the folder of fusion units, if one is named. */
  public Synthesiser synthesiser(
      Corpus corpus, Optional<Path> dictionary, Optional<Path> fusionCorpus, Progress progress) {
    return new Synthesiser(
        corpus,
        dictionary.map(DictionaryFile::read).orElse(Map.of()),
        catalogue,
        fusionCorpus.isPresent()
            ? index(fusionCorpus, corpus.source().settings().elsewhere(), LabelEdits.NONE, progress)
            : corpus);
  }
}
