/** Says in a banner and a side panel whether a document's signatures hold. */
package org.inkfield.ui.verify;
