#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

using Row = vector<long long>;
using Matrix = vector<Row>;

Row times(const Row& row, const Matrix& matrix) {
    Row result(row.size());
    for (size_t from = 0; from < row.size(); from++)
        for (size_t to = 0; to < row.size(); to++)
            result[to] = (result[to] + row[from] * matrix[from][to]) % MODULUS;
    return result;
}

Row timesPower(Row row, Matrix square, long long exponent) {
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) row = times(row, square);
        Matrix next;
        for (const Row& each : square) next.push_back(times(each, square));
        square = next;
    }
    return row;
}

int main() {
    long long n;
    cin >> n;
    // One step takes (F(i), F(i + 1)) to (F(i + 1), F(i + 2)).
    cout << timesPower({0, 1}, {{0, 1}, {1, 1}}, n)[0] << '\n';
}
