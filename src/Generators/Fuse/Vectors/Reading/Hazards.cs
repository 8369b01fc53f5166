namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// Vectors compute every branch for every item. This tracks the items that really reach the code being read, and gathers
/// those for which the scalar loop must take over, as it alone can throw or stop at the right item.
/// </summary>
internal sealed class Hazards
{
    public Term Reached { get; private set; } = Masks.Of(true);

    public Term Found { get; private set; } = Masks.Of(false);

    public bool HasFilter => Reached.Constant != -1;

    public void Add(Term mask) => Found = mask.Constant == 0 ? Found : Masks.Or(Found, Masks.And(Reached, mask));

    /// <summary>From here on, only the items of the mask are left.</summary>
    public void Filter(Term mask) => Reached = Masks.And(Reached, mask);

    public T Where<T>(Term mask, Func<T> read)
    {
        var before = Reached;
        Filter(mask);
        var result = read();
        Reached = before;
        return result;
    }
}
