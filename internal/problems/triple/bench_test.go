package triple

import "testing"

// BenchmarkWholeTrial is all that a trial on a generated network costs: making
// it, its fingerprint, FRD and the verifier.
func BenchmarkWholeTrial(b *testing.B) {
	for _, model := range model.Def().Choices {
		b.Run("model="+model, func(b *testing.B) {
			params, err := generator.Params.ParsePairs([]string{"model=" + model, "scale=21"})
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				in, err := generator.Generate(b.Context(), params, 1, nil)
				if err != nil {
					b.Fatal(err)
				}
				in.Content()
				trial := trialWith(b, frd, "")
				found, err := frd.Run(trial, in)
				if err == nil {
					_, err = found.Verify(trial)
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
