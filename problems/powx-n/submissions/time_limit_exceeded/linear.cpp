class Solution {
public:
    double myPow(double x, int n) {
        double result = 1;
        for (long long step = abs((long long)n); step > 0 && isnormal(result); step--) result *= x;
        return n < 0 ? 1 / result : result;
    }
};
