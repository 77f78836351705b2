package org.splicebench.api.ui;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import org.jspecify.annotations.Nullable;

/** A sortable table with one row for each object. Users' text in it is never read as markup. */
public final class RowTable<R> extends JTable implements Figure {

  private final Rows<R> model;
  private final List<Consumer<R>> chosen = new ArrayList<>();

  private static final class Rows<R> extends AbstractTableModel {
    private List<Column<R>> columns = List.of();
    private List<R> rows = List.of();

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column).title();
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return columns.get(column).decimals() < 0 ? String.class : Double.class;
    }

    @Override
    public Object getValueAt(int row, int column) {
      return columns.get(column).value().apply(rows.get(row));
    }
  }

  public RowTable(String name) {
    this(name, new Rows<>());
  }

  private RowTable(String name, Rows<R> model) {
    super(model);
    this.model = model;
    setName(name);
    setAutoCreateRowSorter(true);
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setFillsViewportHeight(true);
    setAutoResizeMode(AUTO_RESIZE_ALL_COLUMNS);
    getTableHeader().setReorderingAllowed(false);
    setDefaultRenderer(String.class, Text.literal(new Cell()));
    setDefaultRenderer(Double.class, Text.literal(new Cell()));
  }

  /** Replaces the content. The sort order stays if its column does. */
  public void show(List<Column<R>> columns, List<R> rows) {
    List<String> before = model.columns.stream().map(Column::title).toList();
    List<String> after = columns.stream().map(Column::title).toList();
    List<RowSorter.SortKey> order =
        getRowSorter().getSortKeys().stream()
            .filter(key -> after.contains(before.get(key.getColumn())))
            .map(
                key ->
                    new RowSorter.SortKey(
                        after.indexOf(before.get(key.getColumn())), key.getSortOrder()))
            .toList();
    clearSelection();
    model.columns = columns;
    model.rows = rows;
    if (before.equals(after)) {
      model.fireTableDataChanged();
    } else {
      model.fireTableStructureChanged();
      sizeColumns();
      getRowSorter().setSortKeys(order);
    }
  }

  public Optional<R> selected() {
    return getSelectedRow() < 0
        ? Optional.empty()
        : Optional.of(model.rows.get(convertRowIndexToModel(getSelectedRow())));
  }

  /** Selects the first matching row, or none, without calling {@link #onChosen}. */
  public void selectWhere(Predicate<R> wanted) {
    clearSelection();
    IntStream.range(0, model.rows.size())
        .filter(row -> wanted.test(model.rows.get(row)))
        .findFirst()
        .ifPresent(
            row -> {
              int shown = convertRowIndexToView(row);
              setRowSelectionInterval(shown, shown);
              Rectangle cell = getCellRect(shown, 0, true);
              scrollRectToVisible(new Rectangle(getVisibleRect().x, cell.y, 1, cell.height));
            });
  }

  /** Calls back when the user picks a row, by mouse or by key, even the one already selected. */
  public void onChosen(Consumer<R> listener) {
    chosen.add(listener);
  }

  @Override
  public void changeSelection(int row, int column, boolean toggle, boolean extend) {
    boolean again = row == getSelectedRow();
    super.changeSelection(row, column, false, false);
    boolean dragging =
        EventQueue.getCurrentEvent() instanceof MouseEvent mouse
            && mouse.getID() == MouseEvent.MOUSE_DRAGGED;
    if (!(again && dragging)) {
      selected().ifPresent(picked -> chosen.forEach(listener -> listener.accept(picked)));
    }
  }

  /** The columns' widths follow the size of the type. */
  @Override
  public void updateUI() {
    super.updateUI();
    // The superclass's constructor gets here before there are columns.
    if (getColumnCount() > 0) {
      SwingUtilities.invokeLater(this::sizeColumns);
    }
  }

  /** Columns stretch to fill the view, but scroll rather than shrink. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent() == null || getMinimumSize().width <= getParent().getWidth();
  }

  @Override
  protected JTableHeader createDefaultTableHeader() {
    return new JTableHeader(columnModel) {
      @Override
      public @Nullable String getToolTipText(MouseEvent event) {
        int column = columnAtPoint(event.getPoint());
        return column < 0 ? null : Text.tooltip(model.columns.get(column).tip());
      }
    };
  }

  @Override
  public void paintFigure(Graphics2D g) {
    figure().paint(g);
  }

  @Override
  public Optional<Dimension> figureSize() {
    return Optional.of(figure().size());
  }

  @Override
  public List<Data> data() {
    return List.of(
        new Data(
            getName(),
            model.columns.stream().map(Column::title).toList(),
            IntStream.range(0, getRowCount())
                .mapToObj(
                    row ->
                        IntStream.range(0, getColumnCount())
                            .mapToObj(column -> getValueAt(row, column))
                            .toList())
                .toList()));
  }

  private TableFigure figure() {
    Data data = data().get(0);
    Stream<List<String>> rows =
        data.rows().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            i ->
                                row.get(i) instanceof Double number
                                    ? Text.fixed(number, model.columns.get(i).decimals())
                                    : row.get(i).toString())
                        .toList());
    return new TableFigure(
        Stream.concat(Stream.of(data.columns()), rows).toList(),
        model.columns.stream().map(column -> column.decimals() >= 0).toList(),
        getFontMetrics(Text.small()));
  }

  private void sizeColumns() {
    for (int i = 0; i < model.columns.size(); i++) {
      Column<R> column = model.columns.get(i);
      int width =
          Math.max(
              UIScale.scale(column.width()),
              getFontMetrics(getTableHeader().getFont()).stringWidth(column.title())
                  + UIScale.scale(10));
      getColumnModel()
          .getColumn(i)
          .setMinWidth(column.decimals() < 0 ? Math.min(width, UIScale.scale(76)) : width);
      getColumnModel().getColumn(i).setPreferredWidth(width);
    }
  }

  private final class Cell extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object value,
        boolean selected,
        boolean focused,
        int row,
        int index) {
      Column<R> column = model.columns.get(index);
      setBackground(
          value instanceof Double cost && column.fullShade() > 0 && cost > 0
              ? Palette.tint(
                  Palette.warning(),
                  (FlatLaf.isLafDark() ? 0.35 : 0.6) * Math.min(1, cost / column.fullShade()))
              : null);
      setHorizontalAlignment(column.decimals() < 0 ? LEFT : RIGHT);
      setToolTipText(
          value instanceof String text && text.length() > 10 ? Text.tooltip(text) : null);
      return super.getTableCellRendererComponent(
          table,
          value instanceof Double number ? Text.fixed(number, column.decimals()) : value,
          selected,
          false,
          row,
          index);
    }
  }
}
