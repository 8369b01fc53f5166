namespace Functional.Generators.TailRec;

/// <summary>
/// Finds the sets of nodes that all reach each other (Tarjan's algorithm), exploring only as far as it is asked to.
/// It keeps its own stack, because a chain of calls may be thousands of methods long.
/// </summary>
internal sealed class Cycles<T>(Func<T, IEnumerable<T>> successors, IEqualityComparer<T> comparer)
    where T : notnull
{
    private readonly Dictionary<T, IReadOnlyList<T>> _components = new(comparer);

    public bool AreConnected(T left, T right) => ReferenceEquals(ComponentOf(left), ComponentOf(right));

    public IReadOnlyList<T> ComponentOf(T start)
    {
        if (!_components.ContainsKey(start))
        {
            Explore(start);
        }

        return _components[start];
    }

    private void Explore(T start)
    {
        var order = new Dictionary<T, int>(comparer);
        var open = new Stack<T>();
        var path = new Stack<Visit>();
        Enter(start);
        while (path.Count > 0)
        {
            var visit = path.Peek();
            if (visit.Pending.Count == 0)
            {
                Leave(path.Pop());
            }
            else if (visit.Pending.Dequeue() is var next && !_components.ContainsKey(next))
            {
                if (order.TryGetValue(next, out int seen))
                {
                    visit.Earliest = Math.Min(visit.Earliest, seen);
                }
                else
                {
                    Enter(next);
                }
            }
        }

        void Enter(T node)
        {
            path.Push(new Visit(node, new Queue<T>(successors(node))) { Earliest = order.Count });
            order.Add(node, order.Count);
            open.Push(node);
        }

        void Leave(Visit visit)
        {
            if (visit.Earliest < order[visit.Node])
            {
                path.Peek().Earliest = Math.Min(path.Peek().Earliest, visit.Earliest);
                return;
            }

            var component = new List<T>();
            while (!_components.ContainsKey(visit.Node))
            {
                component.Add(open.Peek());
                _components[open.Pop()] = component;
            }
        }
    }

    private sealed record Visit(T Node, Queue<T> Pending)
    {
        public int Earliest { get; set; }
    }
}
