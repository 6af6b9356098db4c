import java.math.BigInteger;
import java.util.*;

public class Main {
    static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static boolean provesComposite(BigInteger base, BigInteger n) {
        BigInteger minusOne = n.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger value = base.modPow(minusOne.shiftRight(twos), n);
        if (value.equals(BigInteger.ONE)) return false;
        for (; twos > 0; twos--, value = value.multiply(value).mod(n))
            if (value.equals(minusOne)) return false;
        return true;
    }

    static boolean isPrime(BigInteger n) {
        if (n.compareTo(BigInteger.TWO) < 0) return false;
        for (int base : BASES)
            if (n.mod(BigInteger.valueOf(base)).signum() == 0) return n.equals(BigInteger.valueOf(base));
        for (int base : BASES)
            if (provesComposite(BigInteger.valueOf(base), n)) return false;
        return true;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--)
            output.append(isPrime(new BigInteger(tokens.nextToken())) ? "YES\n" : "NO\n");
        System.out.print(output);
    }
}
