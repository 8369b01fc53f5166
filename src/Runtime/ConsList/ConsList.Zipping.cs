using System.Runtime.CompilerServices;

namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>Combines the items of two lists by position.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public ConsList<TResult> Map2<T2, TResult>(Func<T, T2, TResult> mapping, ConsList<T2> other)
    {
        RequireSameLength(other);
        return this.ToSeq().Map2(mapping, other.ToSeq()).ToConsList();
    }

    /// <summary>Combines the items of two lists by position, with their index.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public ConsList<TResult> MapIndexed2<T2, TResult>(Func<int, T, T2, TResult> mapping, ConsList<T2> other)
    {
        RequireSameLength(other);
        return this.ToSeq().MapIndexed2(mapping, other.ToSeq()).ToConsList();
    }

    /// <summary>Combines the items of three lists by position.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public ConsList<TResult> Map3<T2, T3, TResult>(Func<T, T2, T3, TResult> mapping, ConsList<T2> second, ConsList<T3> third)
    {
        RequireSameLength(second);
        RequireSameLength(third);
        return this.ToSeq().Map3(mapping, second.ToSeq(), third.ToSeq()).ToConsList();
    }

    /// <summary>Runs the action on the items of two lists by position.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public void Iterate2<T2>(Action<T, T2> action, ConsList<T2> other)
    {
        RequireSameLength(other);
        this.ToSeq().Iterate2(action, other.ToSeq());
    }

    /// <summary>Runs the action on the items of two lists by position, with their index.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public void IterateIndexed2<T2>(Action<int, T, T2> action, ConsList<T2> other)
    {
        RequireSameLength(other);
        this.ToSeq().IterateIndexed2(action, other.ToSeq());
    }

    /// <summary>Folds the items of two lists into <paramref name="state"/>, from first to last.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public TState Fold2<T2, TState>(Func<TState, T, T2, TState> folder, TState state, ConsList<T2> other)
    {
        RequireSameLength(other);
        return this.ToSeq().Fold2(folder, state, other.ToSeq());
    }

    /// <summary>Folds the items of two lists into <paramref name="state"/>, from last to first.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public TState FoldBack2<T2, TState>(Func<T, T2, TState, TState> folder, ConsList<T2> other, TState state)
    {
        RequireSameLength(other);
        return this.ToSeq().FoldBack2(folder, other.ToSeq(), state);
    }

    /// <summary>Whether the items at any position pass the test.</summary>
    /// <exception cref="ArgumentException">The lengths differ, and the shorter list ends before a pair passes.</exception>
    public bool Exists2<T2>(Func<T, T2, bool> predicate, ConsList<T2> other)
    {
        if (this.ToSeq().Exists2(predicate, other.ToSeq()))
        {
            return true;
        }

        RequireSameLength(other);
        return false;
    }

    /// <summary>Whether the items at every position pass the test.</summary>
    /// <exception cref="ArgumentException">The lengths differ, and the shorter list ends before a pair fails.</exception>
    public bool ForAll2<T2>(Func<T, T2, bool> predicate, ConsList<T2> other)
    {
        if (!this.ToSeq().ForAll2(predicate, other.ToSeq()))
        {
            return false;
        }

        RequireSameLength(other);
        return true;
    }

    /// <summary>The first comparison by position that is not zero; failing that, the shorter list comes first.</summary>
    public int CompareWith(Func<T, T, int> comparer, ConsList<T> other) => this.ToSeq().CompareWith(comparer, other.ToSeq());

    private void RequireSameLength<TOther>(ConsList<TOther> other, [CallerArgumentExpression(nameof(other))] string? name = null)
    {
        if (other.Length != Length)
        {
            throw new ArgumentException($"The lists must be of one length, but the first has {Length} items and '{name}' has {other.Length}.", name);
        }
    }
}
