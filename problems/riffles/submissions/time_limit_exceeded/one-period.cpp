#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        int cards, riffles, period = 1;
        cin >> cards >> riffles;
        for (int place = 2 % (cards - 1); place > 1; place = 2 * place % (cards - 1)) period++;
        vector<int> deck(cards), next(cards);
        iota(deck.begin(), deck.end(), 1);
        for (riffles %= period; riffles > 0; riffles--) {
            for (int place = 0; place < cards; place++) next[place / 2 + place % 2 * (cards / 2)] = deck[place];
            swap(deck, next);
        }
        for (int card : deck) cout << card << ' ';
        cout << '\n';
    }
}
