package org.dualfield.cli.picture;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.dualfield.lattice.Graph;

/**
 * Sites as discs, and the edges of a graph as lines.
 *
 * @param x each site's place, from 0 at the left to 1 at the right
 * @param y likewise, from the bottom
 * @param shape the height of the places over their width
 * @param diameter of each site's disc, as a part of the picture's longer side
 * @param withEdges whether the edges are drawn
 * @param legend a sentence on what the places mean
 */
record Network(
    Graph graph,
    double[] x,
    double[] y,
    double shape,
    IntToDoubleFunction diameter,
    boolean withEdges,
    String legend)
    implements Geometry {
  /** The largest disc. */
  static final double LARGEST = 0.05;

  private static final double MARGIN = 0.035;
  private static final int MOST_LABELS = 60;

  /** Returns sites at their coordinates, on one scale unless they lie almost on a line. */
  static Network at(Graph graph, double[] x, double[] y, boolean withEdges, String legend) {
    var xs = Arrays.stream(x).summaryStatistics();
    var ys = Arrays.stream(y).summaryStatistics();
    double ratio = (ys.getMax() / 2 - ys.getMin() / 2) / (xs.getMax() / 2 - xs.getMin() / 2);
    double shape = Double.isNaN(ratio) ? 1 : Math.max(1 / THINNEST, Math.min(THINNEST, ratio));
    boolean stretched = shape != ratio && ratio > 0 && Double.isFinite(ratio);
    double room = Math.sqrt(Math.min(shape, 1 / shape) / x.length);
    double diameter = Math.max(0.003, Math.min(LARGEST, (withEdges ? 0.4 : 0.7) * room));
    return new Network(
        graph,
        Arrays.stream(x).map(Axis.between(xs.getMin(), xs.getMax())::fraction).toArray(),
        Arrays.stream(y).map(Axis.between(ys.getMin(), ys.getMax())::fraction).toArray(),
        shape,
        site -> diameter,
        withEdges,
        legend + Geometry.caveats(stretched && !withEdges, false));
  }

  @Override
  public double aspect() {
    double margins = 2 * MARGIN * Math.max(1, shape) / (1 - 2 * MARGIN);
    return (shape + margins) / (1 + margins);
  }

  @Override
  public SiteMap map(int width, int height) {
    SiteMap map = SiteMap.of(width, height, 2, (u, v) -> SiteMap.PAPER);
    int w = map.width();
    int h = map.height();
    double pen = Math.max(1, Math.max(w, h) / 1200.0);
    if (withEdges) {
      graph.forEachEdge((a, b, weight, direction) -> join(map, a, b, pen));
    }
    for (int site = 0; site < x.length; site++) {
      double radius = Math.max(1, diameter.applyAsDouble(site) * Math.max(w, h) / 2);
      double cx = column(site, w, h);
      double cy = row(site, w, h);
      // A rim keeps a pale disc apart from the paper.
      disc(map, cx, cy, radius, SiteMap.INK);
      disc(map, cx, cy, radius > 5 * pen ? radius - 1.5 * pen : radius, site);
    }
    return map;
  }

  @Override
  public String caption(int width, int height) {
    return legend;
  }

  @Override
  public void label(Canvas canvas, int width, int height) {
    int side = Math.max(width, height);
    if (!graph.isLabelled() || x.length > MOST_LABELS || side < 500) {
      return;
    }
    for (int site = 0; site < x.length; site++) {
      String label = Typeface.fit(graph.label(site), 11, 90);
      double half = Typeface.width(label, 11) / 2;
      double middle = Math.max(half, Math.min(width - half, column(site, width, height)));
      double baseline = row(site, width, height) + diameter.applyAsDouble(site) * side / 2 + 11;
      canvas.text(label, middle, baseline, 11, Canvas.Anchor.MIDDLE, Canvas.INK);
    }
  }

  private double column(int site, int width, int height) {
    double margin = MARGIN * Math.max(width, height);
    return margin + x[site] * (width - 2 * margin);
  }

  private double row(int site, int width, int height) {
    double margin = MARGIN * Math.max(width, height);
    return height - margin - y[site] * (height - 2 * margin);
  }

  private void join(SiteMap map, int a, int b, double pen) {
    double ax = column(a, map.width(), map.height());
    double ay = row(a, map.width(), map.height());
    double dx = column(b, map.width(), map.height()) - ax;
    double dy = row(b, map.width(), map.height()) - ay;
    int steps = 1 + (int) Math.hypot(dx, dy);
    for (int k = 0; k <= steps; k++) {
      disc(map, ax + dx * k / steps, ay + dy * k / steps, pen, SiteMap.INK);
    }
  }

  private static void disc(SiteMap map, double cx, double cy, double radius, int site) {
    int lastRow = Math.min(map.height() - 1, (int) (cy + radius));
    int lastColumn = Math.min(map.width() - 1, (int) (cx + radius));
    for (int row = Math.max(0, (int) (cy - radius)); row <= lastRow; row++) {
      for (int column = Math.max(0, (int) (cx - radius)); column <= lastColumn; column++) {
        double dx = column + 0.5 - cx;
        double dy = row + 0.5 - cy;
        if (dx * dx + dy * dy <= radius * radius) {
          map.sites()[row * map.width() + column] = site;
        }
      }
    }
  }
}
