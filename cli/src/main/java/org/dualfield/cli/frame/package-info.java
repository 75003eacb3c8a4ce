/** What all commands share: streams, tables, progress and exit statuses. */
@NullMarked
package org.dualfield.cli.frame;

import org.jspecify.annotations.NullMarked;
