#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;
const string LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

using Row = vector<long long>;
using Matrix = vector<Row>;

Row times(const Row& row, const Matrix& matrix) {
    Row result(row.size());
    for (size_t from = 0; from < row.size(); from++)
        for (size_t to = 0; to < row.size(); to++)
            result[to] = (result[to] + row[from] * matrix[from][to]) % MODULUS;
    return result;
}

Row timesPower(Row row, const Matrix& step, long long exponent) {
    while (exponent-- > 0) row = times(row, step);
    return row;
}

int main() {
    long long length;
    int kinds, pairs;
    cin >> length >> kinds >> pairs;
    Matrix mayFollow(kinds, Row(kinds, 1));
    while (pairs-- > 0) {
        char first, second;
        cin >> first >> second;
        mayFollow[LETTERS.find(first)][LETTERS.find(second)] = 0;
    }
    Row endings = timesPower(Row(kinds, 1), mayFollow, length - 1);
    cout << accumulate(endings.begin(), endings.end(), 0LL) % MODULUS << '\n';
}
