/** The web page of a validation. */
@NullMarked
package org.dualfield.cli.report;

import org.jspecify.annotations.NullMarked;
