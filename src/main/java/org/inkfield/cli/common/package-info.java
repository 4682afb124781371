/** What the commands share: their surroundings, their common options and their exit status. */
@NullMarked
package org.inkfield.cli.common;

import org.jspecify.annotations.NullMarked;
