package correlated

import (
	"iter"
	"math"
	"math/bits"
)

func countOnes(set []uint64) (count int) {
	for _, word := range set {
		count += bits.OnesCount64(word)
	}
	return count
}

func countCommon(a, b []uint64) (count int) {
	b = b[:len(a)]
	for i, word := range a {
		count += bits.OnesCount64(word & b[i])
	}
	return count
}

func hasBit(set []uint64, i int32) bool { return set[i>>6]>>(i&63)&1 != 0 }

func setBit(set []uint64, i int32) { set[i>>6] |= 1 << (i & 63) }

func clearBit(set []uint64, i int32) { set[i>>6] &^= 1 << (i & 63) }

// members yields the set's bits in increasing order. The loop may clear the bit
// that it was just given.
func members(set []uint64) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i, word := range set {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// transpose swaps bit j of row i with bit i of row j, by swapping ever smaller
// blocks. Three sizes at a time stay within eight rows, and so in registers.
func transpose(rows *[64]uint64) {
	for i := range 8 {
		a, b, c, d, e, f, g, h := rows[i], rows[i+8], rows[i+16], rows[i+24], rows[i+32], rows[i+40], rows[i+48], rows[i+56]
		a, e = swapBlocks(a, e, 32)
		b, f = swapBlocks(b, f, 32)
		c, g = swapBlocks(c, g, 32)
		d, h = swapBlocks(d, h, 32)
		a, c = swapBlocks(a, c, 16)
		b, d = swapBlocks(b, d, 16)
		e, g = swapBlocks(e, g, 16)
		f, h = swapBlocks(f, h, 16)
		rows[i], rows[i+8] = swapBlocks(a, b, 8)
		rows[i+16], rows[i+24] = swapBlocks(c, d, 8)
		rows[i+32], rows[i+40] = swapBlocks(e, f, 8)
		rows[i+48], rows[i+56] = swapBlocks(g, h, 8)
	}
	for i := 0; i < 64; i += 8 {
		r := (*[8]uint64)(rows[i:])
		a, e := swapBlocks(r[0], r[4], 4)
		b, f := swapBlocks(r[1], r[5], 4)
		c, g := swapBlocks(r[2], r[6], 4)
		d, h := swapBlocks(r[3], r[7], 4)
		a, c = swapBlocks(a, c, 2)
		b, d = swapBlocks(b, d, 2)
		e, g = swapBlocks(e, g, 2)
		f, h = swapBlocks(f, h, 2)
		r[0], r[1] = swapBlocks(a, b, 1)
		r[2], r[3] = swapBlocks(c, d, 1)
		r[4], r[5] = swapBlocks(e, f, 1)
		r[6], r[7] = swapBlocks(g, h, 1)
	}
}

// swapBlocks swaps the odd blocks of size bits in upper with the even ones in lower.
func swapBlocks(upper, lower uint64, size uint) (uint64, uint64) {
	even := math.MaxUint64 / (uint64(1)<<size + 1)
	differ := (upper>>size ^ lower) & even
	return upper ^ differ<<size, lower ^ differ
}
