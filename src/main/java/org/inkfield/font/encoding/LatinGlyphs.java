package org.inkfield.font.encoding;

import java.util.HashMap;
import java.util.Map;

/** The names in the standard Latin character set, which most files get by with. ISO 32000-2, annex D.2. */
final class LatinGlyphs {
    /** All but the 52 letters, which are their own names. */
    private static final String CHARACTERS = " !\"#$%&'()*+,-./0123456789:;<=>?@[\\]^_`{|}~€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜"
            + "™š›œžŸ¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛ"
            + "ÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ⁄ﬁﬂ˘˙˚˝˛ˇŁłı−";

    private static final String[] NAMES = """
            space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft parenright asterisk plus \
            comma hyphen period slash zero one two three four five six seven eight nine colon semicolon less equal \
            greater question at bracketleft backslash bracketright asciicircum underscore grave braceleft bar \
            braceright asciitilde Euro quotesinglbase florin quotedblbase ellipsis dagger daggerdbl circumflex \
            perthousand Scaron guilsinglleft OE Zcaron quoteleft quoteright quotedblleft quotedblright bullet endash \
            emdash tilde trademark scaron guilsinglright oe zcaron Ydieresis exclamdown cent sterling currency yen \
            brokenbar section dieresis copyright ordfeminine guillemotleft logicalnot registered macron degree \
            plusminus twosuperior threesuperior acute mu paragraph periodcentered cedilla onesuperior ordmasculine \
            guillemotright onequarter onehalf threequarters questiondown Agrave Aacute Acircumflex Atilde Adieresis \
            Aring AE Ccedilla Egrave Eacute Ecircumflex Edieresis Igrave Iacute Icircumflex Idieresis Eth Ntilde \
            Ograve Oacute Ocircumflex Otilde Odieresis multiply Oslash Ugrave Uacute Ucircumflex Udieresis Yacute \
            Thorn germandbls agrave aacute acircumflex atilde adieresis aring ae ccedilla egrave eacute ecircumflex \
            edieresis igrave iacute icircumflex idieresis eth ntilde ograve oacute ocircumflex otilde odieresis \
            divide oslash ugrave uacute ucircumflex udieresis yacute thorn ydieresis fraction fi fl breve dotaccent \
            ring hungarumlaut ogonek caron Lslash lslash dotlessi minus""".split(" ", -1);

    private static final Map<String, String> TEXTS = new HashMap<>(512);

    static {
        for (int i = 0; i < NAMES.length; i++) {
            TEXTS.put(NAMES[i], CHARACTERS.substring(i, i + 1));
        }
    }

    /** Returns a name's character, or an empty string for a name outside the set. */
    static String text(String name) {
        return name.length() == 1 && isLetter(name.charAt(0)) ? name : TEXTS.getOrDefault(name, "");
    }

    /** Returns a character's name, or an empty string for a character outside the set. */
    static String name(char character) {
        if (isLetter(character)) {
            return String.valueOf(character);
        }
        int index = CHARACTERS.indexOf(character);
        return index < 0 ? "" : NAMES[index];
    }

    private static boolean isLetter(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }
}
