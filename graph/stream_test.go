package graph_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/densebench/densebench/graph"
	"github.com/densebench/densebench/internal/testgraph"
)

func TestAfterAgreesWithReplaying(t *testing.T) {
	for seed := range uint64(40) {
		start := testgraph.Random(t, seed, 10)
		s := &graph.Stream{Start: start, Origin: &graph.WedgeOrigin{Nodes: start.Nodes()}}
		for i, u := range testgraph.Tide(start, seed) {
			s.Updates, s.Origin.Steps = append(s.Updates, u, u), append(s.Origin.Steps, int64(6*i+3), int64(6*i+6))
		}
		rows := testgraph.RowsOf(start)
		for i, u := range s.Updates {
			rows.Apply(u)
			rest, err := s.After(i + 1)
			if err != nil || rest.Check() != nil {
				t.Fatal(err, rest.Check())
			}
			if !slices.Equal(slices.Collect(rest.Start.All()), slices.Collect(rows.Graph(t).All())) ||
				!slices.Equal(rest.Updates, s.Updates[i+1:]) || !slices.Equal(rest.Origin.Steps, s.Origin.Steps[:len(rest.Updates)]) {
				t.Fatalf("seed %d: wrong after %d updates", seed, i+1)
			}
		}
		if _, err := s.After(len(s.Updates) + 1); err == nil {
			t.Error("more updates than there are were accepted")
		}
	}
}

func TestStreamCheck(t *testing.T) {
	g, one := testgraph.Build(t, 2), []graph.Update{{U: 0, V: 1}}
	for want, s := range map[string]graph.Stream{
		"no starting graph":  {},
		"edge 1-1":           {Start: g, Updates: []graph.Update{{U: 1, V: 1}}},
		"edge 2-0":           {Start: g, Updates: []graph.Update{{U: 2, V: 0}}},
		"from 0 to 1":        {Start: g, Origin: &graph.WedgeOrigin{P: 2, Nodes: 2}},
		"model had 1 nodes":  {Start: g, Origin: &graph.WedgeOrigin{Nodes: 1}},
		"which is outside 2": {Start: g, Origin: &graph.WedgeOrigin{Nodes: math.MaxInt}},
		"have 0 step":        {Start: g, Updates: one, Origin: &graph.WedgeOrigin{Nodes: 2}},
		"which is not after": {Start: g, Updates: one, Origin: &graph.WedgeOrigin{Nodes: 2, Steps: []int64{0}}},
	} {
		if err := s.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if _, err := s.After(len(s.Updates)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("After gave %v, want %q", err, want)
		}
	}
}
