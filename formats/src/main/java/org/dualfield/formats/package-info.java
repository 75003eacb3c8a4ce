/** What all formats share: options for text, atomic output, and the record beside each output. */
@NullMarked
package org.dualfield.formats;

import org.jspecify.annotations.NullMarked;
