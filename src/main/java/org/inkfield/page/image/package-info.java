/** JPEG and PNG files as image XObjects. */
package org.inkfield.page.image;
