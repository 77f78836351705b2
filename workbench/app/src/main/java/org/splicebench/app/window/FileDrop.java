package org.splicebench.app.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.CellRendererPane;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Takes files that are dropped on the window. */
final class FileDrop extends TransferHandler {
  private final transient Consumer<List<Path>> dropped;

  private FileDrop(Consumer<List<Path>> dropped) {
    this.dropped = dropped;
  }

  static void install(JFrame frame, Consumer<List<Path>> dropped) {
    frame.setTransferHandler(new FileDrop(dropped));
    // A text field or a table would otherwise refuse the drop for its part of the window.
    release(frame.getContentPane());
  }

  @Override
  public boolean canImport(TransferSupport offer) {
    boolean files = offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    // A move would have the file manager delete the files.
    if (files && offer.isDrop()) {
      if ((offer.getSourceDropActions() & DnDConstants.ACTION_COPY) == 0) {
        return false;
      }
      offer.setDropAction(DnDConstants.ACTION_COPY);
    }
    return files;
  }

  @Override
  public boolean importData(TransferSupport offer) {
    try {
      if (!canImport(offer)
          || !(offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files)
          || files.isEmpty()) {
        return false;
      }
      List<Path> paths = files.stream().map(file -> ((File) file).toPath()).toList();
      // A question asked during the drop would hold up the program that it came from.
      SwingUtilities.invokeLater(() -> dropped.accept(paths));
      return true;
    } catch (UnsupportedFlavorException | IOException | InvalidPathException e) {
      return false;
    }
  }

  private static void release(Component component) {
    component.setDropTarget(null);
    if (component instanceof Container container) {
      Stream.of(container.getComponents()).forEach(FileDrop::release);
      container.addContainerListener(
          new ContainerAdapter() {
            @Override
            public void componentAdded(ContainerEvent event) {
              if (!(event.getContainer() instanceof CellRendererPane)) {
                release(event.getChild());
              }
            }
          });
    }
  }
}
