/** The interactive form dictionary and its tree of fields: full names, inheritance, and changes to the tree. */
package org.inkfield.fieldtree;
