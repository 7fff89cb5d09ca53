"""Coders as a student might write them: `coders.py CODER [BUG]` codes standard input."""

import heapq
import sys
from collections import Counter
from itertools import groupby

BUG = sys.argv[2] if len(sys.argv) > 2 else None


def huffman(text):
    counts = Counter(text)
    codes = {symbol: "" if len(counts) > 1 else "0" for symbol in counts}
    queue = [(count, symbol) for symbol, count in counts.items()]
    heapq.heapify(queue)
    while len(queue) > 1:
        (light, left), (heavy, right) = heapq.heappop(queue), heapq.heappop(queue)
        for bit, symbols in ("1", left), ("0", right):
            codes.update({symbol: bit + codes[symbol] for symbol in symbols})
        weight = heavy if BUG == "forgets-to-add" else light + heavy
        heapq.heappush(queue, (weight, left + right))
    return codes


def fgk(text):
    """Node k is (weight[k], content[k]), counted from the root; a fork holds its right child's k."""
    weight, content, parent, bits = [0], [None], [None], ""

    def swap(one, other):
        content[one], content[other] = content[other], content[one]
        for node in one, other:
            if isinstance(content[node], int):
                parent[content[node]] = parent[content[node] + 1] = node

    for symbol in text:
        is_new = symbol not in content
        node = above = content.index(None if is_new else symbol)
        code = ""
        while above:
            code, above = str(above % 2) + code, parent[above]
        bits += code
        if is_new:
            bits += "".join(f"{byte:08b}" for byte in symbol.encode())
            content[node] = node + 1
            weight, content, parent = weight + [0, 0], content + [symbol, None], parent + [node] * 2
            node += 1
        while node is not None:
            block = [k for k in range(node + 1) if weight[k] == weight[node]]
            if node == len(content) - 2:
                block = [k for k in block if not isinstance(content[k], int)] or [node]
            if BUG != "never-swaps":
                swap(node, block[0])
                node = block[0]
            weight[node] += 1
            node = parent[node]
    return bits


def lzw(text):
    """Numbers the letters from 1, as they first appear."""
    entries = {letter: code for code, letter in enumerate(dict.fromkeys(text), 1)}
    codes, phrase = [], ""
    for letter in text:
        if phrase + letter not in entries:
            codes.append(entries[phrase])
            entries[phrase + letter] = len(entries) + 1
            phrase = ""
        phrase += letter
    return codes + [entries[phrase]] if phrase else codes


def rle(text):
    runs = [(symbol, len(list(run))) for symbol, run in groupby(text)]
    if BUG == "one-byte-counts":
        return [(symbol, min(count, 255)) for symbol, count in runs]
    return runs[:-1] + [runs[-1]] if BUG == "needs-a-run" else runs


def classify(text):
    words = text.split()
    starts = lambda one, other: {b[len(a) :] for a in one for b in other if b.startswith(a)}
    dangling = starts(words, words) - {""}
    if len(set(words)) < len(words):
        return "ambiguous"
    if not dangling:
        return "prefix"
    while BUG != "one-round" and not (more := starts(words, dangling) | starts(dangling, words)) <= dangling:
        dangling |= more
    return "ambiguous" if dangling & set(words) else "decodable"


print(globals()[sys.argv[1]](sys.stdin.buffer.read().decode()))
