package mds_test

import (
	"context"
	"fmt"
	"log"

	"github.com/densebench/densebench/baselines/mds"
	"github.com/densebench/densebench/graph"
)

// Users 0 and 1 like the items 0 and 1, and user 2 likes item 2.
func ExampleDensest() {
	links, err := graph.FromLinks(3, 3, []graph.Edge{{U: 0, V: 0}, {U: 0, V: 1}, {U: 1, V: 0}, {U: 1, V: 1}, {U: 2, V: 2}})
	if err != nil {
		log.Fatal(err)
	}
	best, err := mds.Densest(context.Background(), links)
	fmt.Println(best.Nodes, best.Density(), err)
	// Output: [[0 1] [0 1]] 2 <nil>
}
