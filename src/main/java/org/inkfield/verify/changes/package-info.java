/** Compares a signed revision with the whole file. What no rule here accepts counts as another kind of change. */
package org.inkfield.verify.changes;
