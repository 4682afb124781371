/** The fields and pages of one tab as the designer changes them. It needs no window. */
package org.inkfield.ui.design.model;
