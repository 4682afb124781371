/** What signatures, certifications and usage rights allow to be changed. */
package org.inkfield.signature;
