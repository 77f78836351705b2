package org.splicebench.app.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.RowTable;
import org.splicebench.app.model.Desk;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.phonetics.PhoneClass;

/** The voice's phones with their classes, and a choice of another class for the selected one. */
final class PhoneClassTable extends JPanel {
  private record Row(String symbol, PhoneClass kind, int count) {}

  private final Desk desk;
  private final RowTable<Row> table = new RowTable<>("phone classes");
  private final Picker<PhoneClass> choice =
      new Picker<PhoneClass>(
              "phone class",
              "The class of the selected phone. \"pause\" adds its label to the pauses",
              this::choose)
          .offering(List.of(PhoneClass.values()), PhoneClass::label);

  PhoneClassTable(Desk desk) {
    super(new MigLayout("insets 0, fill, wrap, gapy 3", "[grow, fill]", "[grow, fill][]"));
    this.desk = desk;
    add(new JScrollPane(table), "w 0:100:, h 0:40:");
    add(new JLabel("Class"), "split 2, growx 0");
    add(choice, "wmin 0");
    table.onChosen(row -> follow());
  }

  void show(Optional<Corpus> corpus) {
    Optional<String> before = table.selected().map(Row::symbol);
    table.show(
        List.of(
            Column.text("Phone", "As labelled, without stress marks", 40, Row::symbol),
            Column.text(
                "Class",
                "Known from the notation, or else inferred from the sound",
                76,
                row -> row.kind().label()),
            Column.number("n", "How often it occurs", 0, Row::count)),
        corpus.stream()
            .flatMap(
                open ->
                    IntStream.range(1, open.phoneSet().size())
                        .mapToObj(
                            id ->
                                new Row(
                                    open.phoneSet().symbol(id),
                                    open.phoneSet().phoneClass(id),
                                    open.unitsOf(id, Half.FIRST).size())))
            .toList());
    table.selectWhere(row -> before.equals(Optional.of(row.symbol())));
    follow();
  }

  private void follow() {
    choice.setEnabled(table.selected().isPresent());
    table
        .selected()
        .ifPresentOrElse(row -> choice.setValue(row.kind()), () -> choice.setSelectedIndex(-1));
  }

  private void choose(PhoneClass kind) {
    table
        .selected()
        .filter(row -> row.kind() != kind)
        .ifPresent(
            row ->
                desk.edit(
                    "Change Phone Class",
                    session -> {
                      ImportSettings settings = session.reading();
                      if (kind == PhoneClass.PAUSE) {
                        return session.withReading(
                            settings.withPauses(
                                Stream.concat(settings.pauses().stream(), Stream.of(row.symbol()))
                                    .collect(Collectors.toSet())));
                      }
                      Map<String, PhoneClass> classes = new HashMap<>(settings.classes());
                      classes.put(row.symbol(), kind);
                      return session.withReading(settings.withClasses(classes));
                    }));
  }
}
