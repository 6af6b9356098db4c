#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

using Counts = vector<long long>;

// Pairs every choice of one part with every choice of the next, by the remainder of their tolls.
Counts combine(const Counts& left, const Counts& right) {
    int size = left.size();
    Counts result(size);
    for (int first = 0; first < size; first++)
        for (int second = 0; second < size; second++) {
            int total = (first + second) % size;
            result[total] = (result[total] + left[first] * right[second]) % MODULUS;
        }
    return result;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int cities, layers, coin, toll;
    cin >> cities >> layers >> coin;
    Counts routes(coin), middle(coin), last(coin);
    vector<int> entering(cities);
    for (int city = 0; city < cities && cin >> toll; city++) routes[toll % coin]++;
    for (int city = 0; city < cities && cin >> entering[city]; city++) middle[entering[city] % coin]++;
    for (int city = 0; city < cities && cin >> toll; city++) last[(entering[city] + toll) % coin]++;
    for (int layer = 2; layer < layers; layer++) routes = combine(routes, middle);
    cout << combine(routes, last)[0] << '\n';
}
