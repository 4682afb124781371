/** Finding fields on flat pages, and which of them the user keeps. It needs no window. */
package org.inkfield.ui.design.review;
