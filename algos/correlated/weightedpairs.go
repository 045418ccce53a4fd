package correlated

import "math"

// allPairs compares each series with the later ones that are positive in each
// of its vital sets, and in whose own vital sets it is positive. The pairs come
// out in order, which spares the graph a sort.
func (s *weightedSeries) allPairs(search *pairSearch) {
	n := len(s.floors)
	words := (n + 63) / 64
	above := make([]uint64, s.net.Count()*words) // for each snapshot, the series above their mean
	for class, floor := range s.floors {
		for _, r := range s.rises.At(class) {
			if floor+r.height > 0 {
				setBit(above[r.snapshot*words:], int32(class))
			}
		}
	}
	search.each(n, 64, func(out *pairBuffer) func(int) {
		p := s.newWeightedProbe()
		candidates, scratch, likely := make([]uint64, words), make([]uint64, words), make([]int32, n)
		return func(x int) {
			first := x / 64
			later, somewhere := candidates[first:], scratch[first:]
			for i := range later {
				later[i] = math.MaxUint64
			}
			later[0] <<= x%64 + 1
			later[len(later)-1] &= math.MaxUint64 >> (64*words - n)
			for _, set := range s.vitalSets(x, 8) {
				clear(somewhere)
				for _, r := range set {
					for i, word := range above[r.snapshot*words+first:][:len(somewhere)] {
						somewhere[i] |= word
					}
				}
				for i, word := range somewhere {
					later[i] &= word
				}
			}
			p.focus(int32(x))
			kept := 0
			for offset := range members(later) { // without a branch, which would be a coin toss
				y := int32(64*first) + offset
				likely[kept] = y
				kept += p.meetsVital(y)
			}
			for _, y := range p.keepCorrelated(likely[:kept]) {
				out.add(int32(x), y)
			}
		}
	})
}

type weightedProbe struct {
	*weightedSeries
	class    int32
	values   []float64
	positive uint64 // folded like the vital sets
}

func (s *weightedSeries) newProbe() probe { return s.newWeightedProbe() }

func (s *weightedSeries) newWeightedProbe() *weightedProbe {
	return &weightedProbe{weightedSeries: s, values: make([]float64, s.net.Count())}
}

func (p *weightedProbe) focus(class int32) {
	p.class, p.positive = class, 0
	for t := range p.values {
		p.values[t] = p.floors[class]
	}
	for _, r := range p.rises.At(int(class)) {
		if p.values[r.snapshot] += r.height; p.values[r.snapshot] > 0 {
			p.positive |= 1 << (r.snapshot & 63)
		}
	}
}

func (p *weightedProbe) correlates(other int32) bool {
	return p.meetsVital(other) == 1 && len(p.keepCorrelated([]int32{other})) == 1
}

// meetsVital returns 0 if the other's vital sets rule the pair out, and else 1.
func (p *weightedProbe) meetsVital(other int32) int {
	vital := &p.vital[other]
	return int(min(vital[0]&p.positive, vital[1]&p.positive, 1))
}

// keepCorrelated filters the classes in place.
func (p *weightedProbe) keepCorrelated(others []int32) []int32 {
	values, kept := p.values, 0
	for _, other := range others {
		// The values add up to zero, so the other's floor contributes nothing.
		margin := dot(p.rises.At(int(other)), values) - p.sigma
		below := int(math.Float64bits(margin) >> 63) // without a branch, which would be a coin toss
		if math.Abs(margin) <= p.slack {
			if below = 1; p.reachedBy(p.net.Weights(p.first(p.class)), p.net.Weights(p.first(other))) {
				below = 0
			}
		}
		others[kept] = other
		kept += 1 - below
	}
	return others[:kept]
}

func dot(rises []rise, values []float64) float64 {
	var even, odd float64
	for i := 1; i < len(rises); i += 2 {
		even += rises[i-1].height * values[rises[i-1].snapshot]
		odd += rises[i].height * values[rises[i].snapshot]
	}
	if last := len(rises) - 1; last%2 == 0 {
		even += rises[last].height * values[rises[last].snapshot]
	}
	return even + odd
}
