/**
 * The objects that XFA scripts see, the paths that name them, and the events, calculations and validations that run on
 * them. It knows no PDF field: a {@code FormHost} shows the form. XFA 3.3, chapters 3 and 10.
 */
package org.inkfield.xfa.model;
