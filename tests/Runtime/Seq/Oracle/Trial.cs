using Functional.Tests.Support;

namespace Functional.Tests.Sequences.Oracle;

/// <summary>One run on an <see cref="Input"/>: sources and lambdas that write to one log. A lambda throws when it meets the poison.</summary>
internal sealed class Trial
{
    private readonly Input _input;
    private readonly List<CountingSource<int>> _sources = [];

    public Trial(Input input)
    {
        _input = input;
        (A, B, C) = (Source(input.A, "a"), Source(input.B, "b"), Source(input.C, "c"));
    }

    public List<string> Log { get; } = [];

    public IEnumerable<int> A { get; }

    public IEnumerable<int> B { get; }

    public IEnumerable<int> C { get; }

    public int N => _input.N;

    public int M => _input.M;

    public Random Random { get; } = new(7);

    public int Map(int x) => Call((x * 3) + 1, x);

    public int Key(int x) => Call(x % 3, x);

    public double Real(int x) => Call(x / 3.0, x);

    public bool Test(int x) => Call(x < N, x);

    public bool Test2(int x, int y) => Call(x + y < N, x, y);

    public int Mix(int x, int y) => Call((x * 2) - y, x, y);

    public int Mix3(int x, int y, int z) => Call((x * 3) - (y * 2) + z, x, y, z);

    public int Compare(int x, int y) => Call((x % 2) - (y % 2), x, y);

    public Option<int> Choose(int x) => Call<Option<int>>(x > N ? Some(-x) : None, x);

    public IEnumerable<int> Expand(int x) => Call(Source(Enumerable.Range(x, Math.Abs(x) % 3), $"inner {x}"), x);

    /// <summary>A draw for the <c>RandomBy</c> functions, which for some inputs can be out of range.</summary>
    public double Draw() => Random.NextDouble() * (M == 0 ? 1.5 : 1);

    public void AssertClosed() => _sources.ForEach(source => source.AssertClosed());

    private CountingSource<int> Source(IEnumerable<int> items, string name)
    {
        _sources.Add(new(items, name, Log));
        return _sources[^1];
    }

    private T Call<T>(T result, params int[] arguments)
    {
        Log.Add($"call {string.Join(' ', arguments)}");
        return arguments[0] == _input.Poison ? throw new TimeoutException() : result;
    }
}
