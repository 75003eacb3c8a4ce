package org.dualfield.cli.picture;

import java.awt.image.BufferedImage;

/**
 * A rectangle of colours.
 *
 * @param colours 0xRRGGBB, the top row first
 */
record Pixels(int width, int height, int[] colours) {
  BufferedImage toImage() {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, colours);
    return image;
  }
}
