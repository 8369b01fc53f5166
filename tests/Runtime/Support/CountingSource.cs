using System.Collections;

namespace Functional.Tests.Support;

/// <summary>A sequence that counts what its readers do, and can write each step to a shared log.</summary>
internal sealed class CountingSource<T>(IEnumerable<T> items, string name = "source", List<string>? log = null) : IEnumerable<T>
{
    public int Opens { get; private set; }

    /// <summary>The calls of <c>MoveNext</c>, including the one that finds the end.</summary>
    public int Pulls { get; private set; }

    /// <summary>The calls of <c>MoveNext</c> after the end or after <c>Dispose</c>. They are neither in <see cref="Pulls"/> nor logged.</summary>
    public int LatePulls { get; private set; }

    public int Disposals { get; private set; }

    public IEnumerator<T> GetEnumerator()
    {
        Opens++;
        Log("open");
        return new Reading(this, items.GetEnumerator());
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Asserts that each reading was disposed once, and that none was pulled after its end.</summary>
    public void AssertClosed()
    {
        Assert.True(Opens == Disposals, $"{name} was opened {Opens} times and disposed {Disposals} times.");
        Assert.True(LatePulls == 0, $"{name} was pulled after its end.");
    }

    private void Log(string step) => log?.Add($"{step} {name}");

    private sealed class Reading(CountingSource<T> owner, IEnumerator<T> items) : IEnumerator<T>
    {
        private bool _ended;

        public T Current => items.Current;

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (_ended)
            {
                owner.LatePulls++;
                return false;
            }

            owner.Pulls++;
            owner.Log("pull");
            _ended = !items.MoveNext();
            return !_ended;
        }

        public void Dispose()
        {
            _ended = true;
            owner.Disposals++;
            owner.Log("dispose");
            items.Dispose();
        }

        public void Reset() => throw new NotSupportedException();
    }
}
