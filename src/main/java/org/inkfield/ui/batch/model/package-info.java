/** What the batch wizard knows and does, without a window. */
package org.inkfield.ui.batch.model;
