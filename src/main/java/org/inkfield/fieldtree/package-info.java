/** The interactive form dictionary and its tree of fields: full names, inheritance, and changes to the tree. */
@NullMarked
package org.inkfield.fieldtree;

import org.jspecify.annotations.NullMarked;
