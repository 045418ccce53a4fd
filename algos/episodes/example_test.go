package episodes_test

import (
	"context"
	"fmt"
	"log"

	"github.com/densebench/densebench/algos/episodes"
	"github.com/densebench/densebench/graph"
)

func ExampleExact() {
	// One triangle forms by time 3, and another from time 7.
	edges := []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 0, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}, {U: 2, V: 4}}
	g, err := graph.FromInteractions(5, edges, []int64{1, 2, 3, 7, 8, 9})
	if err != nil {
		log.Fatal(err)
	}
	best, _, err := episodes.Exact(context.Background(), g, 2)
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range best.Episodes {
		fmt.Println(e.Start, "to", e.End, e.Nodes, e.Density())
	}
	// Output:
	// 1 to 3 [0 1 2] 1
	// 7 to 9 [2 3 4] 1
}
