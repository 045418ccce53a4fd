package episodedp_test

import (
	"context"
	"fmt"
	"log"

	"github.com/densebench/densebench/baselines/episodedp"
	"github.com/densebench/densebench/graph"
)

func ExampleOptimal() {
	// An edge that recurs counts again in each episode.
	g, err := graph.FromInteractions(3, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 1}, {U: 1, V: 2}, {U: 0, V: 2}}, []int64{10, 20, 30, 40})
	if err != nil {
		log.Fatal(err)
	}
	best, err := episodedp.Optimal(context.Background(), g, 2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best.Density(), best.Episodes[1].Start)
	// Output: 1.5 20
}
