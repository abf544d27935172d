/** String and StringBuffer: results, identities and bounds. */
public class Strings extends Cases implements Runnable {
    Object attempt(int number) throws Exception {
        String text = "Hello, world";
        String none = null;
        StringBuffer buffer = new StringBuffer("abc");
        char[] chars = {'w', 'x', 'y', 'z'};
        switch (number) {
            case 0: return "" + "a".charAt(1);
            case 1: return "" + text.charAt(-1);
            case 2: return text.substring(5, 4);
            case 3: return text.substring(13);
            case 4: return text.substring(12) + text.substring(7) + text.substring(1, 4);
            case 5:
                return text.hashCode() + " " + "".hashCode() + " " + "\uffff\u0416".hashCode();
            case 6:
                return text.indexOf('o') + " " + text.indexOf('o', 5) + " "
                        + text.indexOf('H', -9) + " " + text.indexOf(-1);
            case 7:
                return text.lastIndexOf('o') + " " + text.lastIndexOf('H', -1) + " "
                        + text.lastIndexOf('d', 99);
            case 8:
                return text.indexOf("wor") + " " + text.indexOf("", 99) + " "
                        + text.indexOf("l", 4);
            case 9: return "" + text.indexOf(none);
            case 10:
                return text.compareTo("Hello") + " " + text.compareTo("hello") + " "
                        + text.compareTo(text);
            case 11:
                return text.startsWith("world", 7) + " " + text.startsWith("H", -1) + " "
                        + text.startsWith("", 13);
            case 12:
                return text.endsWith("") + " " + text.equalsIgnoreCase("HELLO, WORLD") + " "
                        + text.equalsIgnoreCase(none);
            case 13:
                return text.regionMatches(true, 7, "a WORLD", 2, 5) + " "
                        + text.regionMatches(false, 7, "world", 0, 6);
            case 14: return "" + text.regionMatches(false, 1, "x", 0, -1);
            case 15: return "\t\0 a b\u00a0\n".trim();
            case 16:
                return text.replace('l', '$') + text.toUpperCase() + "\u00c9\u0416".toLowerCase();
            case 17:
                return (text.trim() == text) + " " + (text.substring(0) == text) + " "
                        + (text.concat("") == text);
            case 18:
                return (text.replace('?', '!') == text) + " " + ("abc".toLowerCase() == "abc")
                        + " " + (String.valueOf((Object) text) == text);
            case 19:
                return (new String(text) == text) + " " + (new String(text).intern() == text)
                        + " " + (buffer.toString() == "abc");
            case 20:
                return new String(chars, 1, 2) + String.valueOf(chars) + new String(buffer)
                        + new String();
            case 21: return new String(chars, 3, 2);
            case 22:
                text.getChars(0, 2, chars, 1);
                return new String(chars);
            case 23:
                return String.valueOf(-1L << 63) + String.valueOf(1.5f) + String.valueOf('c')
                        + String.valueOf(true);
            case 24:
                return hex("a\u00e9\u20ac\ud83d\ude00".getBytes("UTF-8")) + " "
                        + hex("\u0416\u4e2d".getBytes("Cp1251"));
            case 25: return new String(new byte[] {0, -23, -128, 0}, 1, 2, "ISO-8859-1");
            case 26: return new String(new byte[2], 1, 2);
            case 27: return text.getBytes("no-such-encoding");
            case 28:
                return buffer.append(1).append(2L).append('c').append(0.1f).append(0.1).append(false);
            case 29:
                return buffer.append(none).append((Object) null).append(chars).append(chars, 1, 2);
            case 30: return buffer.insert(0, 1).insert(4, 'c').insert(1, 2.5f).insert(0, chars);
            case 31:
                return buffer.insert(0, true).insert(0, -1L).insert(0, 1e10).insert(0, new Byte((byte) 7));
            case 32: return buffer.insert(2, none);
            case 33: return buffer.insert(4, "x");
            case 34: return buffer.delete(1, 99);
            case 35: return buffer.delete(2, 1);
            case 36: return buffer.deleteCharAt(3);
            case 37: return buffer.deleteCharAt(0).append("de").reverse();
            case 38:
                buffer.setLength(1);
                buffer.setLength(3);
                buffer.setCharAt(2, 'z');
                return buffer;
            case 39:
                buffer.setLength(-1);
                return buffer;
            case 40:
                buffer.getChars(1, 3, chars, 2);
                return new String(chars);
            case 41:
                return buffer.capacity() + " " + buffer.append(text + text).capacity() + " "
                        + new StringBuffer().capacity();
            case 42: return new StringBuffer(-1);
            case 43: return new StringBuffer(none);
            case 44: return "" + String.valueOf(new int[0]).startsWith("[I@");
            default: return END;
        }
    }
}
