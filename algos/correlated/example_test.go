package correlated_test

import (
	"context"
	"fmt"
	"log"

	"github.com/densebench/densebench/algos/correlated"
	"github.com/densebench/densebench/graph"
)

func ExampleFind() {
	// A triangle comes and goes as one, and a fourth edge has its own rhythm.
	edges := []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 1, V: 2}, {U: 2, V: 3}}
	net, err := graph.NewSnapshots(4, 6, edges, []uint64{0b110010, 0b110010, 0b110010, 0b001100})
	if err != nil {
		log.Fatal(err)
	}
	result, err := correlated.Find(context.Background(), net, correlated.Options{Sigma: 0.8, Delta: 2})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range result.Subgraphs[0] {
		fmt.Println(net.Edge(e))
	}
	// Output:
	// {0 1}
	// {0 2}
	// {1 2}
}
