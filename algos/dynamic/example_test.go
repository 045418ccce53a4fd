package dynamic_test

import (
	"context"
	"fmt"

	"github.com/densebench/densebench/algos/dynamic"
	"github.com/densebench/densebench/graph"
)

// Rest-and-run on a path whose first four nodes become a clique and lose their tail.
func Example() {
	ctx := context.Background()
	path, _ := graph.FromEdges(5, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}})
	updates := []graph.Update{{U: 0, V: 2}, {U: 1, V: 3}, {U: 0, V: 3}, {U: 3, V: 4, Delete: true}}

	tracker, _ := dynamic.New(ctx, path, 0.1)
	for len(updates) > 0 {
		rest, _ := tracker.RestByDegree(0.75)
		rest = min(rest, len(updates))
		for _, update := range updates[:rest] {
			_, _ = tracker.Apply(update)
		}
		_ = tracker.Settle(ctx)
		updates = updates[rest:]
	}
	fmt.Println(tracker.Nodes(), tracker.Density())
	// Output: [0 1 2 3] 1.5
}
