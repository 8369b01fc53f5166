using System.Collections;
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional.CompilerServices;

/// <summary>What the loops that <c>[Fuse]</c> generates call. It is not meant for other code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Fusion
{
    /// <summary>Tells which of LINQ's ways of reading a source applies to it.</summary>
    public static SourceKinds KindOf<T>(IEnumerable<T> source) => source switch
    {
        T[] => SourceKinds.Array,
        _ when source.GetType() == typeof(List<T>) => SourceKinds.List,

        // LINQ's iterators are their own enumerators, which is a quicker test than the assembly.
        IEnumerator when source.GetType().Assembly == typeof(Enumerable).Assembly => SourceKinds.Query,
        IList<T> => SourceKinds.OtherList,
        ICollection<T> or ICollection => SourceKinds.Collection,
        _ => SourceKinds.Sequence,
    };

    /// <summary>The items of a list. Like its enumerator, this throws for <see langword="null"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> ItemsOf<T>(List<T> list) => list.Count == 0 ? default : CollectionsMarshal.AsSpan(list);

    /// <summary>The enumerator of a sequence, without the checks that <see langword="foreach"/> needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TEnumerator Start<TEnumerator, T>(Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Start;

    /// <summary>Disposes an enumerator without boxing it, however it implements the method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Dispose<TEnumerator>(scoped ref TEnumerator enumerator)
        where TEnumerator : IDisposable?, allows ref struct => enumerator?.Dispose();

    /// <summary>Gives a value both as the result and in a variable.</summary>
    public static T Keep<T>(T value, out T kept) => kept = value;

    /// <summary>Tests for a type, also for one that the <see langword="is"/> operator cannot spell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is<T>(object? item) => item is T;

    /// <summary>Where a sum starts.</summary>
    public static T Zero<T>()
        where T : IAdditiveIdentity<T, T> => T.AdditiveIdentity;

    /// <summary>One checked step of a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add<T>(T total, T item)
        where T : IAdditionOperators<T, T, T> => checked(total + item);

    /// <summary>The last step of an average.</summary>
    public static T Mean<T>(T total, long count)
        where T : INumberBase<T> => total / T.CreateChecked(count);

    /// <summary>LINQ's exception for a sequence without the item that was asked for.</summary>
    public static InvalidOperationException NoItem() => new("The sequence has no such item.");

    /// <summary>LINQ's exception for a second item where only one may be.</summary>
    public static InvalidOperationException SecondItem() => new("The sequence has more than one such item.");
}
