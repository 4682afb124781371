/** Files that are embedded in a document, and the electronic invoices among them. */
package org.inkfield.attachment;
