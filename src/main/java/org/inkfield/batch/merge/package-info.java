/** Streams many filled copies of a document into one file that shares their fonts and page content. */
package org.inkfield.batch.merge;
