import java.util.Scanner;

public class Main {
    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        for (int count = input.nextInt(); count > 0; count--) {
            int side = input.nextInt();
            System.out.println(side * side);
        }
    }
}
