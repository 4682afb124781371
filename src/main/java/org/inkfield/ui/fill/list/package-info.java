/** The side panel that lists a form's fields, with search and progress. */
@NullMarked
package org.inkfield.ui.fill.list;

import org.jspecify.annotations.NullMarked;
