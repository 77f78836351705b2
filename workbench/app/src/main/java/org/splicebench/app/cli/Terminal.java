package org.splicebench.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.splicebench.Progress;
import org.splicebench.api.json.Json;
import org.splicebench.app.plugin.Plugins;
import org.splicebench.app.store.Voices;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.io.UserFolders;

/** Where a command's results and messages go, and the voices that it can open. */
record Terminal(AnalysisCache cache, PrintWriter out, PrintWriter err) {
  private static final long QUIET_NANOS = 2_000_000_000L;

  void print(JsonNode result) {
    out.print(Json.format(result));
    out.flush();
  }

  void warn(String message) {
    err.println("warning: " + message);
  }

  Voices voices() {
    Plugins plugins = Plugins.discover(UserFolders.settings());
    plugins.reportTo(this::warn);
    return new Voices(cache, plugins.catalogue());
  }

  /** Indexes the folder, or the sample voice, and lists what was skipped. */
  Corpus index(Voices voices, Optional<Path> folder, ImportSettings settings, LabelEdits edits) {
    Corpus corpus = voices.index(folder, settings, edits, progress());
    corpus.warnings().forEach(remark -> warn(remark.reason()));
    corpus.skipped().forEach(skipped -> warn("skipped " + skipped.reason()));
    corpus.cacheProblem().ifPresent(this::warn);
    corpus.source().strayEdits().ifPresent(this::warn);
    return corpus;
  }

  /** Reports every two seconds, so that quick work prints nothing. */
  Progress progress() {
    AtomicLong last = new AtomicLong(System.nanoTime());
    return (stage, fraction) -> {
      long before = last.get();
      if (System.nanoTime() - before > QUIET_NANOS
          && last.compareAndSet(before, System.nanoTime())) {
        err.println(stage + ": " + Math.round(100 * fraction) + " %");
      }
    };
  }
}
