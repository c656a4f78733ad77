"""Prints ranks.txt or, given `leaps`, leaps.txt: found from the definitions with exact integers."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache
from math import comb, factorial, perm, prod

Item = list[int]
Space = tuple[int, Callable[[int], Item]]


def tree(children: Callable[[Item], Iterable[int]], count: Callable[[Item], int]) -> Space:
    """A lexicographic order, from the children of a prefix and the number of items under one."""

    def unrank(rank: int) -> Item:
        item: Item = []
        while options := list(children(item)):
            for option in options:
                if rank < (under := count(item + [option])):
                    break
                rank -= under
            item.append(option)
        return item

    return count([]), unrank


def fixed(k: int, children: Callable[[Item], Iterable[int]], count: Callable[[Item], int]) -> Space:
    return tree(lambda p: children(p) if len(p) < k else [], count)


def last(prefix: Item, default: int) -> int:
    return prefix[-1] if prefix else default


def combinations(n: int, k: int) -> Space:
    return fixed(k, lambda p: range(last(p, -1) + 1, n), lambda p: comb(n - 1 - last(p, -1), k - len(p)))


def combinations_with_replacement(n: int, k: int) -> Space:
    return fixed(k, lambda p: range(last(p, 0), n), lambda p: comb(n - last(p, 0) + k - len(p) - 1, k - len(p)))


def permutations(n: int, k: int) -> Space:
    return fixed(k, lambda p: sorted(set(range(n)) - set(p)), lambda p: perm(n - len(p), k - len(p)))


def product(*sizes: int) -> Space:
    return fixed(len(sizes), lambda p: range(sizes[len(p)]), lambda p: prod(sizes[len(p) :]))


def permutations_with_replacement(n: int, k: int) -> Space:
    return product(*[n] * k)


def subsets(n: int, least: int, greatest: int) -> Space:
    def unrank(rank: int) -> Item:
        size = least
        while rank >= comb(n, size):
            rank, size = rank - comb(n, size), size + 1
        return combinations(n, size)[1](rank)

    return sum(comb(n, size) for size in range(least, greatest + 1)), unrank


def powerset(n: int) -> Space:
    return subsets(n, 0, n)


def subsequences(n: int) -> Space:
    return 2**n, lambda rank: [i for i in range(n) if rank >> i & 1]


def gray_subsets(n: int) -> Space:
    return 2**n, lambda rank: subsequences(n)[1](rank ^ rank >> 1)


def permuted_subsets(n: int) -> Space:
    def count(free: int, held: int) -> int:
        return sum(comb(free, more) * factorial(held + more) for more in range(free + 1))

    def unrank(rank: int) -> Item:
        members: Item = []
        previous = 0
        for position in reversed(range(n)):  # Picks the bits of the subset's number, high to low.
            under = count(position, len(members) + previous)
            bit = int(rank >= under)
            rank -= bit * under
            members, previous = [position] * (bit ^ previous) + members, bit
        return [members[i] for i in permutations(len(members), len(members))[1](rank)]

    return count(n, 0), unrank


def revolving_door(n: int, k: int) -> Space:
    def unrank(n: int, k: int, rank: int) -> Item:
        if k == 0:
            return []
        if rank < comb(n - 1, k):
            return unrank(n - 1, k, rank)
        return unrank(n - 1, k - 1, comb(n, k) - 1 - rank) + [n - 1]

    return comb(n, k), lambda rank: unrank(n, k, rank)


def plain_changes(n: int) -> Space:
    def unrank(n: int, rank: int) -> Item:
        if n == 0:
            return []
        sweep, step = divmod(rank, n)
        item = unrank(n - 1, sweep)
        item.insert(step if sweep % 2 else n - 1 - step, n - 1)
        return item

    return factorial(n), lambda rank: unrank(n, rank)


def derangements(n: int) -> Space:
    def count(p: Item) -> int:
        barred = len(set(range(len(p), n)) - set(p))
        return sum((-1) ** j * comb(barred, j) * factorial(n - len(p) - j) for j in range(barred + 1))

    return fixed(n, lambda p: sorted(set(range(n)) - set(p) - {len(p)}), count)


@cache
def picks(sizes: tuple[int, ...], k: int, ordered: bool) -> int:
    if not sizes:
        return int(k == 0)
    return sum((comb(k, c) if ordered else 1) * picks(sizes[1:], k - c, ordered) for c in range(min(k, sizes[0]) + 1))


def distinct(k: int, values: tuple[int, ...], ordered: bool) -> Space:
    def stock(p: Item) -> dict[int, int]:
        return {v: c for v, c in (Counter(values) - Counter(p)).items() if ordered or v >= last(p, 0)}

    total, unrank = fixed(k, lambda p: sorted(stock(p)), lambda p: picks(tuple(sorted(stock(p).values())), k - len(p), ordered))

    def indices(item: Item) -> Item:
        return [[i for i, v in enumerate(values) if v == value][item[:place].count(value)] for place, value in enumerate(item)]

    return total, lambda rank: indices(unrank(rank))


def distinct_combinations(k: int, *values: int) -> Space:
    return distinct(k, values, False)


def distinct_permutations(k: int, *values: int) -> Space:
    return distinct(k, values, True)


def integer_partitions(n: int) -> Space:
    ways = [[1] + [0] * n]  # By the greatest part allowed, then by the sum.
    for part in range(1, n + 1):
        ways.append(row := ways[-1][:])
        for total in range(part, n + 1):
            row[total] += row[total - part]
    return tree(lambda p: range(min(last(p, n), n - sum(p)), 0, -1), lambda p: ways[last(p, n)][n - sum(p)])


def weak_compositions(n: int, k: int) -> Space:
    def count(p: Item) -> int:
        return comb(n - sum(p) + k - len(p) - 1, n - sum(p)) if len(p) < k else int(sum(p) == n)

    return fixed(k, lambda p: range(n - sum(p) + 1), count)


def compositions(n: int, k: int) -> Space:
    total, unrank = weak_compositions(n - k, k)
    return total, lambda rank: [part + 1 for part in unrank(rank)]


def set_partitions(n: int) -> Space:
    @cache
    def count(vacant: int, used: int) -> int:
        return used * count(vacant - 1, used) + count(vacant - 1, used + 1) if vacant else 1

    return fixed(n, lambda p: range(len(set(p)) + 1), lambda p: count(n - len(p), len(set(p))))


def colex_combinations(n: int, k: int) -> Space:
    total, unrank = combinations(n, k)
    return total, lambda rank: [n - 1 - i for i in reversed(unrank(total - 1 - rank))]


def gray_product(*sizes: int) -> Space:
    def unrank(rank: int) -> Item:
        item: Item = []
        for size in reversed(sizes):
            rank, step = divmod(rank, size)
            item.insert(0, size - 1 - step if rank % 2 else step)
        return item

    return prod(sizes), unrank


def distinct_subsets(least: int, greatest: int, *values: int) -> Space:
    spaces = [distinct_combinations(size, *values) for size in range(least, greatest + 1)]

    def unrank(rank: int) -> Item:
        for total, within in spaces:
            if rank < total:
                return within(rank)
            rank -= total
        raise ValueError(rank)

    return sum(total for total, _ in spaces), unrank


def partitions(n: int, fewest: int, most: int, least: int, greatest: int, gap: int) -> Space:
    @cache
    def count(rest: int, parts: int, top: int) -> int:
        if rest == 0 or parts == most or top < least:
            return int(rest == 0 and parts >= fewest)
        return count(rest - top, parts + 1, min(top - gap, rest - top)) + count(rest, parts, top - 1)

    def top(p: Item) -> int:
        return min(last(p, greatest + gap) - gap, n - sum(p))

    return tree(lambda p: range(top(p), least - 1, -1), lambda p: count(n - sum(p), len(p), top(p)) * (len(p) <= most))


def bounded_partitions(n: int, fewest: int, most: int, least: int, greatest: int) -> Space:
    return partitions(n, fewest, most, least, greatest, 0)


def strict_partitions(n: int, fewest: int, most: int, least: int, greatest: int) -> Space:
    return partitions(n, fewest, most, least, greatest, 1)


def bounded_compositions(n: int, *ends: int) -> Space:
    ranges = [range(least, greatest + 1) for least, greatest in zip(ends[::2], ends[1::2])]

    @cache
    def count(place: int, rest: int) -> int:
        return sum(count(place + 1, rest - part) for part in ranges[place]) if place < len(ranges) else int(rest == 0)

    return fixed(len(ranges), lambda p: ranges[len(p)], lambda p: count(len(p), n - sum(p)))


def bounded_set_partitions(n: int, fewest: int, most: int, least: int, greatest: int) -> Space:
    @cache
    def count(sizes: tuple[int, ...]) -> int:
        if len(sizes) > most or max(sizes, default=0) > greatest:
            return 0
        if sum(sizes) == n:
            return int(len(sizes) >= fewest and min(sizes) >= least)
        grown = [sizes[:i] + (size + 1,) + sizes[i + 1 :] for i, size in enumerate(sizes)]
        return sum(count(tuple(sorted(option))) for option in [*grown, (*sizes, 1)])

    return fixed(n, lambda p: range(len(set(p)) + 1), lambda p: count(tuple(sorted(Counter(p).values()))))


def paths(length: int, rises: list[int]) -> Space:
    @cache
    def count(steps: int, height: int) -> int:
        return sum(count(steps - 1, height + rise) for rise in rises) if steps and height >= 0 else int(height == 0)

    return fixed(length, lambda p: range(len(rises)), lambda p: count(length - len(p), sum(rises[i] for i in p)))


def dyck_words(n: int) -> Space:
    return paths(2 * n, [1, -1])


def motzkin_words(n: int) -> Space:
    return paths(n, [1, -1, 0])


def lexicographic_subsets(n: int, least: int, greatest: int) -> Space:
    def count(prefix: Item) -> int:
        more = range(max(least - len(prefix), 0), greatest - len(prefix) + 1)
        return sum(comb(n - 1 - last(prefix, -1), size) for size in more)

    def unrank(rank: int) -> Item:
        item: Item = []
        while rank or len(item) < least:
            rank -= len(item) >= least
            item.append(last(item, -1) + 1)
            while rank >= (under := count(item)):
                rank -= under
                item[-1] += 1
        return item

    return count([]), unrank


def groups(*sizes: int) -> Space:
    def children(prefix: Item) -> list[int]:
        waits = lambda g: any(sizes[e] == sizes[g] and e not in prefix for e in range(g))
        return [g for g, size in enumerate(sizes) if prefix.count(g) < size and not waits(g)]

    def count(prefix: Item) -> int:
        lacking = [size - prefix.count(g) for g, size in enumerate(sizes)]
        empty = Counter(size for g, size in enumerate(sizes) if size and g not in prefix)
        return factorial(sum(lacking)) // prod(map(factorial, [*lacking, *empty.values()]))

    return tree(children, count)


Cases = dict[Callable[..., Space], list[tuple[int, ...]]]

SPACES: Cases = {
    combinations: [(1000, 12), (131, 65), (132, 66), (3000, 20)],
    combinations_with_replacement: [(40, 40), (500, 25)],
    permutations: [(34, 34), (35, 35), (52, 52), (300, 12), (300, 20)],
    permutations_with_replacement: [(2, 127), (2, 128), (62, 30)],
    product: [(997, 1, 1000, 2, 4096, 777, 1000, 999, 1000), tuple(range(10, 45))],
    subsets: [(100, 20, 40), (200, 3, 60)],
    powerset: [(127,), (140,)],
    subsequences: [(127,), (140,)],
    gray_subsets: [(127,), (140,)],
    permuted_subsets: [(33,), (34,), (45,)],
    revolving_door: [(100, 31), (200, 50)],
    plain_changes: [(34,), (52,)],
    derangements: [(34,), (35,), (41,), (70,)],
    distinct_combinations: [(40, *[i * i % 61 for i in range(90)]), (90, *[i % 140 for i in range(200)])],
    distinct_permutations: [(45, *[i % 3 for i in range(45)]), (50, *[i * 5 % 13 for i in range(70)])],
    integer_partitions: [(400,)],
    compositions: [(200, 20), (400, 45)],
    weak_compositions: [(200, 20), (400, 45)],
    set_partitions: [(42,), (43,), (60,)],
}



def show(item: Item) -> str:
    return ",".join(map(str, item))


def print_ranks(spaces: Cases) -> None:
    for family, cases in spaces.items():
        for arguments in cases:
            total, unrank = family(*arguments)
            for rank in sorted({10**18 + 9, total * 5 // 13, 2**128 - 1}):
                if rank < total:
                    print(family.__name__, *arguments, ":", total, ":", rank, ":", show(unrank(rank)))


def print_leaps(spaces: Cases) -> None:
    for family, cases in spaces.items():
        total, unrank = family(*cases[-1])
        for rank, distance in [(total * 5 // 13, 10**18 + 9), (total // 2 - 7, 10**6), (total - 2**64, 2**64 - 2)]:
            if rank >= 2**128:
                print(family.__name__, *cases[-1], ":", show(unrank(rank)), ":", distance, ":", show(unrank(rank + distance)))


# Lines are only ever added at the end.
MORE: Cases = {
    integer_partitions: [(1600,)],
    distinct_permutations: [(90, *[i % 4 for i in range(90)])],
    colex_combinations: [(1000, 12), (200, 50)],
    gray_product: [(997, 1, 1000, 2, 4096, 777, 1000, 999, 1000), tuple(range(10, 45))],
    distinct_subsets: [(50, 60, *[i % 140 for i in range(170)])],
    bounded_partitions: [(600, 5, 40, 1, 90), (500, 8, 20, 3, 200), (1900, 1, 1900, 2, 100)],
    strict_partitions: [(900, 0, 900, 1, 900), (900, 12, 15, 4, 150)],
    bounded_compositions: [(140, *[1, 6] * 40), (400, *[end for i in range(45) for end in (i % 3, 9 + i % 17)])],
    bounded_set_partitions: [(36, 0, 36, 4, 4), (30, 5, 8, 2, 9), (56, 12, 20, 2, 5)],
    dyck_words: [(69,), (70,), (100,)],
    motzkin_words: [(86,), (120,)],
}

SEARCHED: Cases = {
    lexicographic_subsets: [(128, 1, 128), (1000, 0, 12), (300, 280, 290), (140, 0, 140), (200, 30, 60)],
    groups: [(10, 10, 0, 7, 10, 1, 1), (20, 30, 20, 9, 9, 9)],
}

sys.setrecursionlimit(10_000)
for group in [SPACES, MORE, SEARCHED]:
    (print_leaps if sys.argv[1:] == ["leaps"] else print_ranks)(group)
