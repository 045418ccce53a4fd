package cover_test

import (
	"context"
	"fmt"
	"log"

	"github.com/densebench/densebench/algos/cover"
	"github.com/densebench/densebench/graph"
)

func ExampleGreedy() {
	// A clique of four nodes, and a path that leads away from it.
	g, err := graph.FromEdges(6, []graph.Edge{
		{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}, {U: 1, V: 2}, {U: 1, V: 3}, {U: 2, V: 3}, {U: 3, V: 4}, {U: 4, V: 5},
	})
	if err != nil {
		log.Fatal(err)
	}
	chosen, err := cover.Greedy(context.Background(), g, 2, cover.Reward{Lambda: 0.2})
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range chosen {
		fmt.Printf("%v %.2f\n", s.Nodes, s.Density())
	}
	// Output:
	// [0 1 2 3 4 5] 1.33
	// [0 1 2 3] 1.50
}
