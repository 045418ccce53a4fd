package triangle_test

import (
	"context"
	"fmt"
	"log"

	"github.com/densebench/densebench/algos/triangle"
	"github.com/densebench/densebench/graph"
)

func ExampleExact() {
	// Two triangles that share the edge 1-2, and a tail.
	g, err := graph.FromEdges(5, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 1, V: 2}, {U: 1, V: 3}, {U: 2, V: 3}, {U: 3, V: 4}})
	if err != nil {
		log.Fatal(err)
	}
	best, err := triangle.Exact(context.Background(), g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best.Nodes, best.Triangles, best.Density())
	// Output: [0 1 2 3] 2 0.5
}
