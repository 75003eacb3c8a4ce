package org.dualfield.cli.picture;

import java.util.List;
import java.util.stream.Collectors;

/** Pictures of one width in rows. */
final class Mosaic extends Picture {
  private final List<? extends Picture> parts;
  private final int columns;

  Mosaic(List<? extends Picture> parts, int columns) {
    this.parts = parts;
    this.columns = columns;
  }

  @Override
  int width() {
    return columns * parts.get(0).width();
  }

  @Override
  int height() {
    return (parts.size() + columns - 1) / columns * rowHeight();
  }

  @Override
  String description() {
    return parts.stream().map(Picture::description).collect(Collectors.joining("; "));
  }

  @Override
  void paint(Canvas canvas) {
    int rowHeight = rowHeight();
    for (int k = 0; k < parts.size(); k++) {
      int x = k % columns * parts.get(0).width();
      int y = k / columns * rowHeight;
      canvas.shift(x, y);
      parts.get(k).paint(canvas);
      canvas.shift(-x, -y);
    }
  }

  private int rowHeight() {
    return parts.stream().mapToInt(Picture::height).max().orElseThrow();
  }
}
