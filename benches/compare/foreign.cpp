// Usage: foreign PEER N K. Walks the orderings of N if K is N, and otherwise K of N.
// Prints the sum of the `mix` scores, and the nanoseconds taken.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>
#ifdef WITH_GSL
#include <gsl/gsl_combination.h>
#include <gsl/gsl_permutation.h>
#endif

template <class T, class Step> static void walk(const T *item, size_t len, Step step) {
    auto start = std::chrono::steady_clock::now();
    uint64_t sum = 0;
    do {
        uint64_t hash = 0;
        for (size_t i = 0; i < len; i++) hash = (hash << 5 | hash >> 59) ^ item[i];
        sum += hash;
    } while (step());
    std::chrono::nanoseconds time = std::chrono::steady_clock::now() - start;
    std::cout << sum << ' ' << time.count() << '\n';
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    size_t n = std::stoul(argv[2]), k = std::stoul(argv[3]);
    if (std::string(argv[1]) == "C++") {
        std::vector<uint32_t> item(n);
        std::iota(item.begin(), item.end(), 0);
        walk(item.data(), k, [&] { return std::next_permutation(item.begin(), item.end()); });
    }
#ifdef WITH_GSL
    else if (k == n) {
        gsl_permutation *item = gsl_permutation_calloc(n);
        walk(item->data, k, [&] { return gsl_permutation_next(item) == GSL_SUCCESS; });
    } else {
        gsl_combination *item = gsl_combination_calloc(n, k);
        walk(item->data, k, [&] { return gsl_combination_next(item) == GSL_SUCCESS; });
    }
#endif
}
