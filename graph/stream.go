package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// An Update inserts the undirected edge between U and V, or deletes it.
// Inserting an edge that is there, or deleting one that is not, changes nothing.
type Update struct {
	U, V   int32
	Delete bool
}

// Edge returns the edge, with its lower node first.
func (u Update) Edge() Edge { return Edge{min(u.U, u.V), max(u.U, u.V)} }

// Check refuses a loop, and an end that is not one of that many nodes.
func (u Update) Check(nodes int) error {
	if e := u.Edge(); e.U < 0 || int(e.V) >= nodes || e.U == e.V {
		return fmt.Errorf("graph: edge %d-%d does not join two of the %d nodes", u.U, u.V, nodes)
	}
	return nil
}

// A Stream is a starting graph and the updates that follow. Start has all the
// nodes, including those that get their first edge later.
type Stream struct {
	Start   *Graph
	Updates []Update
	// Origin is nil unless the wedge picking model made the stream.
	Origin *WedgeOrigin
}

// A WedgeOrigin says how the wedge picking model made a stream.
type WedgeOrigin struct {
	P, Q, R float64
	// Nodes is how many the model picked pairs from. A stream that was read from
	// a file lacks those that never had an edge.
	Nodes int
	// Steps has the step, from 1, that made each update. Most steps make none.
	Steps []int64
}

// Check reports the first thing that makes the stream unusable.
func (s *Stream) Check() error {
	if s.Start == nil {
		return errors.New("graph: the stream has no starting graph")
	}
	for i, u := range s.Updates {
		if err := u.Check(s.Start.Nodes()); err != nil {
			return fmt.Errorf("update %d: %w", i+1, err)
		}
	}
	if s.Origin == nil {
		return nil
	}
	return s.Origin.check(s)
}

func (o *WedgeOrigin) check(s *Stream) error {
	switch {
	case !(min(o.P, o.Q, o.R) >= 0 && max(o.P, o.Q, o.R) <= 1):
		return fmt.Errorf("graph: p, q and r are %v, %v and %v, and must be from 0 to 1", o.P, o.Q, o.R)
	case o.Nodes < s.Start.Nodes() || o.Nodes > math.MaxInt32:
		return fmt.Errorf("graph: the model had %d nodes, which is outside %d to %d", o.Nodes, s.Start.Nodes(), math.MaxInt32)
	case len(o.Steps) != len(s.Updates):
		return fmt.Errorf("graph: %d updates have %d step numbers", len(s.Updates), len(o.Steps))
	}
	var last int64
	for i, step := range o.Steps {
		if step <= last {
			return fmt.Errorf("graph: update %d is at step %d, which is not after step %d", i+1, step, last)
		}
		last = step
	}
	return nil
}

// After returns the stream that is left after that many updates: its starting
// graph includes them. It takes time linear in that graph and the updates.
func (s *Stream) After(count int) (*Stream, error) {
	if count < 0 || count > len(s.Updates) {
		return nil, fmt.Errorf("graph: %d is outside the %d updates", count, len(s.Updates))
	}
	if err := s.Check(); err != nil {
		return nil, err
	}
	if count == 0 {
		return s, nil
	}
	start, err := FromEdges(s.Start.Nodes(), s.edgesAfter(count))
	if err != nil {
		return nil, err
	}
	rest := &Stream{Start: start, Updates: s.Updates[count:]}
	if s.Origin != nil {
		rest.Origin = new(*s.Origin)
		rest.Origin.Steps = slices.Clone(s.Origin.Steps[count:])
		for i := range rest.Origin.Steps {
			rest.Origin.Steps[i] -= s.Origin.Steps[count-1]
		}
	}
	return rest, nil
}

// edgesAfter lists, with repeats, what was inserted and not deleted later.
func (s *Stream) edgesAfter(count int) []Edge {
	deletedAt := map[Edge]int{} // the last time, from 1
	for i, u := range s.Updates[:count] {
		if u.Delete {
			deletedAt[u.Edge()] = i + 1
		}
	}
	edges := make([]Edge, 0, s.Start.Edges()+count)
	for e := range s.Start.All() {
		if deletedAt[e] == 0 {
			edges = append(edges, e)
		}
	}
	for i, u := range s.Updates[:count] {
		if e := u.Edge(); !u.Delete && deletedAt[e] <= i {
			edges = append(edges, e)
		}
	}
	return edges
}
