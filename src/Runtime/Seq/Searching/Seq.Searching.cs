using System.Runtime.CompilerServices;
using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Whether some item satisfies <paramref name="predicate"/>. It stops at the first that does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Exists(Func<T, bool> predicate) => TryFind(predicate).IsSome;

    /// <summary>Whether every item satisfies <paramref name="predicate"/>. It stops at the first that does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ForAll(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var sink = new ForAllSink(predicate);
        return Drain(ref sink);
    }

    /// <summary>Whether some item equals <paramref name="value"/>.</summary>
    public bool Contains(T value)
    {
        // Other types' Equals is a caller's code, which could change a list under the span.
        if ((typeof(T).IsPrimitive || typeof(T).IsEnum) && TryGetSpan(out var items))
        {
            return items.Contains(value);
        }

        return Contains(value, null);
    }

    /// <summary>Whether <paramref name="comparer"/> finds some item equal to <paramref name="value"/>.</summary>
    public bool Contains(T value, IEqualityComparer<T>? comparer)
    {
        var sink = new ContainsSink(value, comparer);
        return !Drain(ref sink);
    }

    /// <summary>The first item that satisfies <paramref name="predicate"/>.</summary>
    /// <exception cref="KeyNotFoundException">No item does.</exception>
    public T Find(Func<T, bool> predicate) => SeqRules.Found(TryFind(predicate));

    /// <summary>The first item that satisfies <paramref name="predicate"/>, or <c>None</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<T> TryFind(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var sink = new FilterSink<T, HeadSink<T>>(predicate, default);
        Drain(ref sink);
        return sink.Next.Item;
    }

    /// <summary>The index of the first item that satisfies <paramref name="predicate"/>.</summary>
    /// <exception cref="KeyNotFoundException">No item does.</exception>
    public int FindIndex(Func<T, bool> predicate) => SeqRules.Found(TryFindIndex(predicate));

    /// <summary>The index of the first item that satisfies <paramref name="predicate"/>, or <c>None</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<int> TryFindIndex(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var sink = new FindIndexSink(predicate);
        return Drain(ref sink) ? default : new Option<int>(sink.Index);
    }

    /// <summary>The first value that <paramref name="chooser"/> gives.</summary>
    /// <exception cref="KeyNotFoundException">It gives <c>None</c> for every item.</exception>
    public TResult Pick<TResult>(Func<T, Option<TResult>> chooser) => SeqRules.Found(TryPick(chooser));

    /// <summary>The first value that <paramref name="chooser"/> gives, or <c>None</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<TResult> TryPick<TResult>(Func<T, Option<TResult>> chooser)
    {
        ArgumentNullException.ThrowIfNull(chooser);
        var sink = new ChooseSink<T, TResult, HeadSink<TResult>>(chooser, default);
        Drain(ref sink);
        return sink.Next.Item;
    }

    private readonly struct ForAllSink(Func<T, bool> predicate) : ISink<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item) => predicate(item);
    }

    private readonly struct ContainsSink(T value, IEqualityComparer<T>? comparer) : ISink<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item) => !(comparer is null ? EqualityComparer<T>.Default.Equals(item, value) : comparer.Equals(item, value));
    }

    private struct FindIndexSink(Func<T, bool> predicate) : ISink<T>
    {
        public int Index = -1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            Index = checked(Index + 1);
            return !predicate(item);
        }
    }
}
