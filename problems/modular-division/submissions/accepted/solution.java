import java.math.BigInteger;
import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    // Gives -1 if there is no inverse. Each remainder is its coefficient times the value.
    static long inverse(long value, long modulus) {
        long[] row = {modulus, 0}, next = {Math.floorMod(value, modulus), 1};
        while (next[0] > 0) {
            long copies = row[0] / next[0];
            long[] after = {row[0] - copies * next[0], row[1] - copies * next[1]};
            row = next;
            next = after;
        }
        return row[0] == 1 ? Math.floorMod(row[1], modulus) : -1;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            long a = nextLong(), b = nextLong(), m = nextLong();
            long reciprocal = inverse(b, m);
            BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(reciprocal));
            output.append(reciprocal < 0 ? -1 : product.mod(BigInteger.valueOf(m)).longValue()).append('\n');
        }
        System.out.print(output);
    }
}
