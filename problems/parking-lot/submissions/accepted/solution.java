import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        int n = nextInt();
        // A shift by two places multiplies by 4, and unlike Math.pow it is exact.
        System.out.println((9L * n - 3) << (2 * (n - 3)));
    }
}
