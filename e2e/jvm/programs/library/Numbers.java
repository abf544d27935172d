import java.util.Random;

/** The boxes of numbers, their texts, Math and Random. */
public class Numbers extends Cases implements Runnable {
    Object attempt(int number) throws Exception {
        switch (number) {
            case 0:
                return Integer.toHexString(-1) + " " + Integer.toOctalString(-8) + " "
                        + Integer.toBinaryString(5);
            case 1:
                return Integer.toString(-255, 16) + " " + Integer.toString(35, 36) + " "
                        + Integer.toString(9, 1);
            case 2:
                return Long.toString(Long.MIN_VALUE, 2) + " " + Long.toString(Long.MAX_VALUE, 36);
            case 3:
                return Integer.parseInt("-2147483648") + " " + Integer.parseInt("-0") + " "
                        + Integer.valueOf("Zz", 36);
            case 4: return "" + Integer.parseInt("2147483648");
            case 5: return "" + Integer.parseInt("FFFFFFFF", 16);
            case 6: return "" + Integer.parseInt(null);
            case 7: return "" + Byte.parseByte("128");
            case 8:
                return Byte.parseByte("-80", 16) + " " + Short.parseShort("32767") + " "
                        + Long.parseLong("-9223372036854775808");
            case 9: return "" + Long.parseLong("9223372036854775808");
            case 10:
                return new Integer(70000).shortValue() + " " + new Integer(200).byteValue() + " "
                        + new Integer(16777217).floatValue();
            case 11:
                return new Long(0x123456789abcdefL).hashCode() + " "
                        + new Short((short) -2).hashCode() + " " + new Character('a').hashCode();
            case 12:
                return new Float(-0f).hashCode() + " " + new Double(Math.PI).hashCode() + " "
                        + Boolean.FALSE.hashCode();
            case 13:
                return new Double(1e30).intValue() + " " + new Double(-1e30).longValue() + " "
                        + new Double(Double.NaN).longValue();
            case 14:
                return new Float(300.9f).byteValue() + " " + new Double(1e30).shortValue() + " "
                        + new Float(0.1).doubleValue();
            case 15: return "" + (long) new Long((1L << 60) + (1L << 36) + 1).floatValue();
            case 16:
                return new Float(0f).equals(new Float(-0f)) + " "
                        + new Float(Float.NaN).equals(new Float(Float.NaN));
            case 17:
                return new Integer(1).equals(new Long(1)) + " "
                        + new Boolean(true).equals(Boolean.TRUE);
            case 18:
                return Float.floatToIntBits(Float.NaN) + " " + Double.doubleToLongBits(-2.5)
                        + " " + Float.intBitsToFloat(1);
            case 19:
                return Double.longBitsToDouble(1) + " " + Double.isInfinite(-1 / 0.0) + " "
                        + Float.valueOf("NaN").isNaN();
            case 20:
                return Float.parseFloat(" 1e-46f ") + " " + Float.parseFloat("3.4028236e38")
                        + " " + Double.valueOf("-.5D");
            case 21: return "" + Double.parseDouble("1e");
            case 22: return "" + Float.parseFloat(null);
            case 23:
                return Math.abs(Integer.MIN_VALUE) + " " + Math.abs(Long.MIN_VALUE) + " "
                        + Math.abs(-0f) + " " + Math.abs(-5L);
            case 24:
                return Math.min(0f, -0f) + " " + Math.max(-0.0, 0.0) + " "
                        + Math.max(1, Double.NaN);
            case 25:
                return Math.min(Long.MAX_VALUE, Long.MAX_VALUE - 1) + " " + Math.max(-1L, 1L << 32);
            case 26:
                return Math.ceil(-0.5) + " " + Math.floor(-0.5) + " " + Math.sqrt(-1) + " "
                        + Math.sqrt(2);
            case 27:
                return Math.sin(-0.0) + " " + (float) Math.cos(1) + " " + (float) Math.tan(1)
                        + " " + Math.toDegrees(Math.PI) + " " + Math.toRadians(90);
            case 28:
                return Character.digit('f', 16) + " " + Character.digit('g', 16) + " "
                        + Character.toUpperCase('\u00e9') + Character.isDigit('7');
            case 29: return quotients();
            case 30: return draws(new Random(42));
            case 31: return draws(new Random(Long.MIN_VALUE + 12345));
            case 32: return draws(new SlowRandom());
            default: return END;
        }
    }

    static String quotients() {
        Random random = new Random(1);
        StringBuffer text = new StringBuffer();
        for (int round = 0; round < 60; round++) {
            int top = random.nextInt(2000000) - 1000000;
            int bottom = 1 + random.nextInt(1 << round / 2);
            text.append((float) top / bottom).append(' ').append((double) top / bottom).append(' ');
        }
        return text.toString();
    }

    static String draws(Random random) {
        StringBuffer text = new StringBuffer();
        for (int round = 0; round < 4; round++) {
            text.append(random.nextInt()).append(' ').append(random.nextInt(1 << 30)).append(' ');
            text.append(random.nextInt(0x60000001)).append(' ').append(random.nextLong());
            text.append(' ').append(random.nextFloat()).append(' ').append(random.nextDouble());
            text.append(' ');
        }
        return text.toString();
    }

    static class SlowRandom extends Random {
        SlowRandom() { super(7); }

        public void setSeed(long seed) { super.setSeed(seed + 1); }

        protected int next(int bits) {
            int value = super.next(bits);
            nap();
            return value ^ 1;
        }
    }
}
