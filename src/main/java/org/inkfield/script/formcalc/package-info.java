/** FormCalc, the calculation language of XFA forms. XFA 3.3, chapter 25. */
package org.inkfield.script.formcalc;
