package wedgefit_test

import (
	"context"
	"fmt"

	"github.com/densebench/densebench/algos/wedgefit"
	"github.com/densebench/densebench/generators"
)

func ExampleLearn() {
	ctx := context.Background()
	start, _ := generators.RMAT{Scale: 11, Edges: 60_000, A: 0.45, B: 0.2, C: 0.2}.Generate(ctx, 1)
	stream, _ := generators.Wedge{P: 0.5, Q: 0.001, R: 0.001, Updates: 20_000}.Generate(ctx, start, 1)

	fit, _ := wedgefit.Learn(ctx, stream, wedgefit.Options{Eps: 0.1, MinPairs: 100, Weighted: true})
	fmt.Printf("accepted: %v, p: %.1f\n", fit.Accepts(0.6), fit.P)
	// Output: accepted: true, p: 0.5
}
