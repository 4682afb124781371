/** Makes safe and distinct file names from rows. */
package org.inkfield.batch.naming;
