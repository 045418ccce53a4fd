package dynamic_test

import (
	"errors"
	"math"
	"testing"

	"github.com/densebench/densebench/internal/testgraph"
)

// restsByDefinition computes both rules as they are printed.
func restsByDefinition(rows testgraph.Rows, p, slack float64) (byDegree, byGrowth int) {
	var maxDegree, wedges float64
	for _, row := range rows {
		degree := float64(len(row))
		maxDegree, wedges = max(maxDegree, degree), wedges+degree*(degree-1)/2
	}
	byDegree = max(1, int(math.Ceil(math.E*maxDegree/(2*p))))
	if wedges == 0 {
		return byDegree, 1
	}
	length := math.E * wedges / (2 * p * maxDegree)
	for _, row := range rows {
		ending := 0.0
		for _, w := range row {
			ending += float64(len(rows[w]) - 1)
		}
		if ending > 0 {
			length = min(length, slack/(2*p*ending/wedges))
		}
	}
	return byDegree, max(1, int(length))
}

func TestRestsAreAsTheRulesSay(t *testing.T) {
	const p, eps = 0.75, 0.1234567 // so that no length is a whole number by chance
	for seed := range uint64(200) {
		m, start, every := makers[seed%2], testgraph.Random(t, seed, 24), 1+int(seed%7*3)
		tracker, rows := m.make(t, start, eps), testgraph.RowsOf(start)
		for i, u := range testgraph.Tide(start, seed) {
			_, _ = tracker.Apply(u)
			if rows.Apply(u); i%every > 0 {
				continue
			}
			settleErr := tracker.Settle(t.Context())
			byDegree, degreeErr := tracker.RestByDegree(p)
			byGrowth, growthErr := tracker.RestByGrowth(p)
			if err := errors.Join(settleErr, degreeErr, growthErr); err != nil {
				t.Fatal(err)
			}
			beta := map[int]float64{2: tracker.Density(), 3: math.Sqrt(tracker.Density() / 2)}[m.size]
			if wantDegree, wantGrowth := restsByDefinition(rows, p, beta*(1+eps)); byDegree != wantDegree || byGrowth != wantGrowth {
				t.Fatalf("seed %d, update %d: got %d and %d, want %d and %d", seed, i, byDegree, byGrowth, wantDegree, wantGrowth)
			}
		}
	}
}

func TestFirstRestsOfTable4(t *testing.T) {
	for file, want := range map[string]int{"email-Eu-core.txt": 626, "CA-GrQc.txt": 147, "CA-CondMat.txt": 506, "soc-Epinions.txt.gz": 5517} {
		if got, err := makers[0].make(t, testgraph.Real(t, file), 0.1).RestByDegree(0.75); err != nil || got != want {
			t.Errorf("%s: Δ is %d, %v; want %d", file, got, err, want)
		}
	}
}
