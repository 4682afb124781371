/** FDF and XFDF, the data formats of Acrobat and pdftk. */
package org.inkfield.data.fdf;
