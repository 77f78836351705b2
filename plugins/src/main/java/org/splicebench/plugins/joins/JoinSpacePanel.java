package org.splicebench.plugins.joins;

import java.awt.BorderLayout;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Focus;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.joins.JoinTable;
import org.splicebench.joins.Verdict;
import org.splicebench.select.Join;
import org.splicebench.stats.Pca;
import org.splicebench.take.Synthesiser;

/** Many joins at once: on the principal components, and by static against dynamic distance. */
final class JoinSpacePanel extends JPanel {
  private static final int THIS_TAKE = 0;

  /** All that the table follows from. The take's joins matter only if they are the source. */
  private record Request(
      Synthesiser voice,
      CostSettings costs,
      int source,
      List<UnitPair> takeJoins,
      PhoneFilter filter,
      boolean midPhoneOnly) {
    List<UnitPair> joins() {
      Corpus corpus = voice.corpus();
      return source == THIS_TAKE
          ? takeJoins.stream()
              .filter(join -> filter.passes(join.left(), join.right(), midPhoneOnly))
              .toList()
          : JoinSample.of(
              corpus,
              left ->
                  corpus
                      .after(left)
                      .filter(next -> filter.passes(left, next, midPhoneOnly))
                      .isPresent(),
              source);
    }
  }

  private final Workbench workbench;
  private final Bench bench;
  private final WhenShown updates = new WhenShown(this, this::refresh);
  private final Picker<Integer> source =
      new Picker<Integer>(
              "join source",
              "This take's artificial joins, or a seeded sample of those that the corpus could make",
              picked -> updates.changed())
          .offering(
              List.of(THIS_TAKE, 1000, 10_000),
              count -> count == THIS_TAKE ? "This take" : "Corpus: " + count);
  private final Picker<PhoneFilter> filter =
      new Picker<>(
          "phone filter",
          "Only joins with this phone or class on either side",
          picked -> updates.changed());
  private final JCheckBox midPhone = new JCheckBox("Mid-phone");
  private final Picker<SpectralBlock> dynamic =
      new Picker<SpectralBlock>(
              "dynamic measure",
              "The dynamic distance that is plotted against the static one",
              picked -> plotDynamics())
          .offering(
              List.of(
                  SpectralBlock.MFCC_D1,
                  SpectralBlock.MFCC_D2,
                  SpectralBlock.MFCC_DELTA,
                  SpectralBlock.LSF_D1,
                  SpectralBlock.LSF_D2,
                  SpectralBlock.LSF_DELTA),
              block -> block.info().label());
  private final JLabel summary = Text.literal(new JLabel());
  private final Scatter components = new Scatter("pca scatter", this::pick);
  private final Scatter dynamics = new Scatter("dynamics scatter", this::pick);
  private final LineChart scree = new LineChart("scree", "Component", "Variance (%)");
  private final Placeholder placeholder;
  private final Action export;
  private @Nullable Request requested;
  private @Nullable JoinTable table;

  JoinSpacePanel(Workbench workbench, Views views, Bench bench, Runnable inspect) {
    super(new BorderLayout());
    this.workbench = workbench;
    this.bench = bench;
    export = Actions.of("Export Joins…", "", () -> export(views));
    Action open = Actions.of("Inspect", "I", inspect);
    midPhone.setName("mid-phone");
    midPhone.setToolTipText("Only joins in the middle of a phone, as in the paper");
    midPhone.addActionListener(event -> updates.changed());
    summary.setName("space summary");
    JPanel bar = new JPanel(new MigLayout("insets 3 8 3 6, gap 4, fillx"));
    Stream.of(source, filter, midPhone, dynamic).forEach(bar::add);
    bar.add(summary, "growx, pushx, w 0:0:, gapleft 6");
    bar.add(
        Actions.button(
            open, "inspect point", "Inspect", "Show the clicked join in the Join panel"));
    bar.add(
        Actions.button(
            export, "export joins", "Export CSV…", "Write these joins with every feature"));
    JPanel charts =
        new JPanel(
            new MigLayout(
                "insets 0, gap 1, fill",
                "[0:0:, grow 130, fill][0:0:, grow 80, fill][0:0:, grow 130, fill]",
                "[0:0:, grow, fill]"));
    Stream.of(components, scree, dynamics).forEach(chart -> charts.add(chart, "w 0:0:, h 0:0:"));
    placeholder = new Placeholder(charts);
    add(bar, BorderLayout.NORTH);
    add(placeholder);
    workbench
        .voice()
        .watch(
            voice -> {
              clear("No voice is open yet.");
              voice.ifPresent(
                  one ->
                      filter.offering(PhoneFilter.of(one.corpus().phoneSet()), PhoneFilter::label));
              updates.changed();
            });
    workbench.synthesis().watch(synthesis -> updates.changed());
    bench
        .subject()
        .watch(
            subject -> {
              open.setEnabled(subject.isPresent());
              markSubject();
            });
  }

  private void refresh() {
    List<UnitPair> own =
        workbench.synthesis().get().filter(shown -> source.value() == THIS_TAKE).stream()
            .flatMap(shown -> shown.artificialJoins().stream().map(shown.selection().joins()::get))
            .map(Join::units)
            .toList();
    Request request =
        workbench
            .voice()
            .get()
            .map(
                voice ->
                    new Request(
                        voice,
                        workbench.session().get().take().costs(),
                        source.value(),
                        own,
                        filter.value(),
                        midPhone.isSelected()))
            .orElse(null);
    if (request == null) {
      clear("No voice is open yet.");
    } else if (!request.equals(requested)) {
      if (table == null) {
        placeholder.showHint("Measuring the joins…");
      }
      workbench
          .jobs()
          .startSoon(
              this,
              progress ->
                  new JoinTable(request.joins(), request.voice(), request.costs(), progress),
              this::fill,
              this::clear);
    }
    requested = request;
  }

  private void clear(String hint) {
    workbench.jobs().cancel(this);
    requested = null;
    table = null;
    export.setEnabled(false);
    summary.setText("");
    placeholder.showHint(hint);
  }

  private void fill(JoinTable measured) {
    if (measured.joins().isEmpty()) {
      clear("There are no such joins here. Choose another phone, or a sample of the corpus.");
      return;
    }
    table = measured;
    export.setEnabled(true);
    JoinSpace space = measured.space();
    Pca pca = space.pca();
    IntFunction<String> axis =
        k ->
            "PC "
                + (k + 1)
                + " (spreads; "
                + Text.fixed(100 * (pca.share(k + 1) - pca.share(k)), 0)
                + " % of variance)";
    components.setPoints(
        axis.apply(0), measured.component(0), axis.apply(1), measured.component(1));
    int kept = space.settings().kept(space.size());
    List<LineChart.Line> lines =
        new ArrayList<>(
            List.of(
                LineChart.Line.of(
                    "Each",
                    () -> Palette.series(0),
                    LineChart.Style.DOTS,
                    1,
                    pca.size(),
                    pca.size(),
                    k ->
                        100
                            * (pca.share((int) Math.round(k))
                                - pca.share((int) Math.round(k) - 1))),
                LineChart.Line.of(
                    "Sum",
                    Palette::muted,
                    LineChart.Style.SOLID,
                    1,
                    pca.size(),
                    pca.size(),
                    k -> 100 * pca.share((int) Math.round(k)))));
    if (space.settings().pca()) {
      lines.add(
          new LineChart.Line(
              "Kept",
              Palette::join,
              LineChart.Style.DASHED,
              List.of(new Point(kept, 0), new Point(kept, 100))));
    }
    scree.setLines(lines);
    placeholder.showContent();
    plotDynamics();
  }

  private void plotDynamics() {
    JoinTable shown = table;
    if (shown == null) {
      return;
    }
    SpectralBlock block = dynamic.value();
    dynamics.setPoints(
        block.feature() + " static distance (spreads)",
        shown.distances(SpectralBlock.of(block.feature(), SpectralBlock.Kind.STATIC)),
        block.info().label() + " distance (spreads)",
        shown.distances(block));
    OptionalDouble r = shown.correlation(block);
    summary.setText(
        Text.count(shown.joins().size(), "join")
            + (r.isPresent()
                ? ", static against dynamic r = " + Text.fixed(r.getAsDouble(), 2)
                : ", too few or too alike for a correlation"));
    summary.setToolTipText(
        Text.tooltip(
            "The components are those of the corpus's join vectors in: "
                + shown.space().parts().stream()
                    .map(part -> part.block().info().label())
                    .collect(Collectors.joining(", "))
                + ". Click a point to hear it; the wheel zooms, and a right click shows all."));
    markSubject();
  }

  private void markSubject() {
    JoinTable shown = table;
    int index =
        shown == null
            ? -1
            : bench
                .subject()
                .get()
                .map(
                    subject ->
                        shown
                            .joins()
                            .indexOf(
                                subject.origin() == Bench.Origin.TAKE
                                    ? subject.units()
                                    : subject.chosen()))
                .orElse(-1);
    components.mark(index);
    dynamics.mark(index);
  }

  private void pick(int index) {
    UnitPair join = Objects.requireNonNull(table).joins().get(index);
    workbench
        .synthesis()
        .get()
        .flatMap(
            shown ->
                IntStream.range(0, shown.selection().joins().size())
                    .filter(i -> shown.selection().joins().get(i).units().equals(join))
                    .mapToObj(i -> Focus.onJoin(shown, i))
                    .findFirst())
        .ifPresentOrElse(workbench::select, () -> bench.open(join, Bench.Origin.CORPUS));
    bench.play(join);
    workbench.tell(
        join.phones()
            + ": "
            + join.left().recording().name()
            + " to "
            + join.right().recording().name()
            + ". Press I to inspect it.");
  }

  private void export(Views views) {
    JoinTable shown = Objects.requireNonNull(table);
    List<Verdict> verdicts = workbench.session().get().verdicts();
    views
        .chooseOutput("Export Joins", "joins", "CSV files", "csv")
        .ifPresent(
            file ->
                workbench
                    .jobs()
                    .start(
                        file,
                        progress -> {
                          shown.writeCsv(file, verdicts, progress);
                          return shown.joins().size();
                        },
                        count ->
                            workbench.tell("Wrote " + Text.count(count, "join") + " to " + file),
                        views::showError));
  }
}
