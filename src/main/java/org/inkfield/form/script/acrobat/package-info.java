/** The actions and JavaScript of an AcroForm, with the part of Acrobat's API that forms use. */
package org.inkfield.form.script.acrobat;
