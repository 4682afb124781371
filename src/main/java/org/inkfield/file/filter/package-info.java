/** The filters of stream data. ISO 32000-2, 7.4. */
package org.inkfield.file.filter;
