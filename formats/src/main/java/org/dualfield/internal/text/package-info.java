/**
 * Text as people save it, read and written as bytes: encodings, lines, cells, numbers and labels.
 */
@NullMarked
package org.dualfield.internal.text;

import org.jspecify.annotations.NullMarked;
