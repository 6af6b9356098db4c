import java.util.Scanner;

public class Main {
    static final Scanner input = new Scanner(System.in);

    static long multiply(long left, long right) {
        System.out.println("? " + left + " " + right);
        System.out.flush();
        return input.nextLong();
    }

    public static void main(String[] args) {
        long base = input.nextLong(), exponent = input.nextLong(), result = 1;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = multiply(result, base);
            base = multiply(base, base);
        }
        System.out.println("! " + result);
    }
}
