## Compare’s table, in a document

compare-full-name = { $name ->
    [huffman] Static Huffman, bytes
    [huffman-chars] Static Huffman, characters
    [fgk] Adaptive Huffman (FGK)
    [vitter] Adaptive Huffman (Vitter)
    [level] Adaptive Huffman (level order)
    [lzw] Lempel–Ziv–Welch (LZW)
    [rle] Run-length encoding (RLE)
    [arithmetic] Arithmetic coding
    [arithmetic-1] Arithmetic coding, context 1
    [arithmetic-2] Arithmetic coding, context 2
    [Z] Lempel–Ziv–Welch in .Z
    [deflate] DEFLATE (LZ77, Huffman) in .gz
    [bwt] Burrows–Wheeler, move-to-front, Huffman in .bz2
   *[other] { compare-name }
}
compare-not-restored = { $method }: { compare-failed }
