import java.util.*;

public class Main {
    static final long MODULUS = 1_000_000_007L;
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    // Pairs every choice of one part with every choice of the next, by the remainder of their tolls.
    static long[] combine(long[] left, long[] right) {
        int size = left.length;
        long[] result = new long[size];
        for (int first = 0; first < size; first++)
            for (int second = 0; second < size; second++) {
                int total = (first + second) % size;
                result[total] = (result[total] + left[first] * right[second]) % MODULUS;
            }
        return result;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        int cities = nextInt(), layers = nextInt(), coin = nextInt();
        long[] routes = new long[coin], middle = new long[coin], last = new long[coin];
        int[] entering = new int[cities];
        for (int city = 0; city < cities; city++) routes[nextInt() % coin]++;
        for (int city = 0; city < cities; city++) entering[city] = nextInt();
        for (int toll : entering) {
            middle[toll % coin]++;
            last[(toll + nextInt()) % coin]++;
        }
        for (int exponent = layers - 2; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) routes = combine(routes, middle);
            middle = combine(middle, middle);
        }
        System.out.println(combine(routes, last)[0]);
    }
}
