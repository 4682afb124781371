/** JSON as a tree with line numbers, as field values, and as text to write. */
package org.inkfield.data.json;
