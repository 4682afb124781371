/** The side panel that lists a form's fields, with search and progress. */
package org.inkfield.ui.fill.list;
